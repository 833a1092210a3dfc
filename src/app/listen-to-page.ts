import type { Actions } from '../input/actions.ts';
import { chordOf, isTakenByPage, listenToKeyboard } from '../input/keyboard.ts';
import type { Gesture, Pointer } from '../input/pointer.ts';
import type { Camera } from '../math/camera.ts';
import type { Layer } from '../render/stage.ts';
import type { AppSettings } from './description.ts';
import type { Surface } from './surface.ts';

/** The parts of an app that the page's events reach. */
interface Listener {
  readonly surface: Surface;
  readonly input: Actions;
  readonly pointer: Pointer;
  readonly camera: Camera;
  readonly layers: Record<Layer, boolean>;
  readonly panning: 'fixed' | 'free' | 'secondary';
  setFullScreen(isFull: boolean): Promise<void>;
}

const LAYER_KEYS: Readonly<Record<string, Layer>> = { 'Shift+KeyU': 'ui', 'Shift+KeyD': 'debug' };

/** What every app does with keys and the pointer, whatever its game: until the signal aborts. */
export function listenToPage(app: Listener, { parent, fullScreen, debugKeys }: AppSettings, signal: AbortSignal): void {
  const { root, ground } = app.surface;
  const keys = (parent ? root : window) as HTMLElement;
  listenToKeyboard(app.input, keys, signal);
  const isFree = (event: KeyboardEvent): boolean => ![event.code, chordOf(event)].some((it) => app.input.isBound(it));
  keys.addEventListener('keydown', (event) => (debugKeys ?? isFree(event)) && switchLayer(app, event), { signal });
  if (fullScreen) askForFullScreen(app, keys, signal);

  const pans = (): boolean => app.panning !== 'fixed';
  const wantsRightButton = (): boolean => pans() || app.pointer.isTouch || app.input.isBound('MouseRight');
  ground.addEventListener('wheel', (event) => pans() && event.preventDefault(), { signal, passive: false });
  ground.addEventListener('contextmenu', (event) => wantsRightButton() && event.preventDefault(), { signal });
  app.pointer.gestured.listen((gesture) => panAndZoom(app, gesture));
}

function switchLayer({ layers }: Listener, event: KeyboardEvent): void {
  const layer = LAYER_KEYS[chordOf(event)];
  if (layer && !event.repeat && !isTakenByPage(event)) layers[layer] = !layers[layer];
}

/** At each click or key, until the browser has agreed once. */
function askForFullScreen(app: Listener, scope: HTMLElement, signal: AbortSignal): void {
  let hasAgreed = false;
  async function ask(): Promise<void> {
    if (hasAgreed) return;
    await app.setFullScreen(true);
    hasAgreed ||= Boolean(document.fullscreenElement);
  }
  for (const type of ['pointerup', 'keydown']) scope.addEventListener(type, () => void ask(), { signal });
}

function panAndZoom({ panning, camera }: Listener, { at, movedX, movedY, zoom, isPrimary }: Gesture): void {
  if (panning === 'fixed' || (isPrimary && panning === 'secondary')) return;
  camera.pan(movedX, movedY);
  if (zoom !== 1) camera.zoomAbout(at, zoom);
}
