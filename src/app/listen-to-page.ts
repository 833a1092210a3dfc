import { chordOf, isTakenByPage, listenToKeyboard } from '../input/keyboard.ts';
import type { Gesture } from '../input/pointer.ts';
import type { Layer } from '../render/stage.ts';
import type { App } from './app.ts';
import type { AppSettings } from './description.ts';

const LAYER_KEYS: Readonly<Record<string, Layer>> = { 'Shift+KeyU': 'ui', 'Shift+KeyD': 'debug' };

/** What every app does with keys and the pointer, whatever its game: until the signal aborts. */
export function listenToPage(app: App, { parent, fullScreen }: AppSettings, signal: AbortSignal): void {
  const { root, ground } = app.surface;
  const keys = (parent ? root : window) as HTMLElement;
  listenToKeyboard(app.input, keys, signal);
  keys.addEventListener('keydown', (event) => switchLayer(app, event), { signal });
  if (fullScreen) askForFullScreen(app, keys, signal);

  const pans = (): boolean => app.panning !== 'fixed';
  const wantsRightButton = (): boolean => pans() || app.pointer.isTouch || app.input.isBound('MouseRight');
  ground.addEventListener('wheel', (event) => pans() && event.preventDefault(), { signal, passive: false });
  ground.addEventListener('contextmenu', (event) => wantsRightButton() && event.preventDefault(), { signal });
  app.pointer.gestured.listen((gesture) => panAndZoom(app, gesture));
  app.pointer.clicked.listen(({ at, control }) => app.clicked.send({ ...app.spotAt(at), control }));
}

function switchLayer({ layers }: App, event: KeyboardEvent): void {
  const layer = LAYER_KEYS[chordOf(event)];
  if (layer && !event.repeat && !isTakenByPage(event)) layers[layer] = !layers[layer];
}

/** At each click or key, until the browser has agreed once. */
function askForFullScreen(app: App, scope: HTMLElement, signal: AbortSignal): void {
  const agreed = new AbortController();
  const ask = (): void => void app.setFullScreen(true).then(() => document.fullscreenElement && agreed.abort());
  const until = { signal: AbortSignal.any([agreed.signal, signal]) };
  for (const type of ['pointerup', 'keydown']) scope.addEventListener(type, ask, until);
}

function panAndZoom({ panning, camera }: App, { at, movedX, movedY, zoom, isPrimary }: Gesture): void {
  if (panning === 'fixed' || (isPrimary && panning === 'secondary')) return;
  camera.pan(movedX, movedY);
  if (zoom !== 1) camera.zoomAbout(at, zoom);
}
