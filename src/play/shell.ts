import type { App } from '../app/app.ts';
import { addDebugLayer } from '../app/debug-layer.ts';
import type { AppSettings } from '../app/description.ts';
import { messageOf } from '../app/dom.ts';
import { Menus } from '../app/menus/menus.ts';
import { type SaveFormat, SaveSlots } from '../app/save-slots.ts';
import { Signal } from '../input/signal.ts';
import type { Sheet } from '../render/sheet.ts';
import { type Art, cutArt } from './art.ts';
import { type Action, DEFAULT_KEYS, FIXED_CONTROLS, type KeyAction } from './controls.ts';
import type { Soundtrack } from './sounds.ts';
import { DEFAULT_SETTINGS, SETTINGS_FORMAT, type Settings } from './storage/settings.ts';

export const APP_SETTINGS: AppSettings<Action> = {
  title: 'The field: bricks above, and a bat below',
  hz: 120,
  background: 'transparent',
  actions: FIXED_CONTROLS,
};

const SETTINGS_SLOT = 'player';

/** What every screen of the game has at hand: the app, menus, sound, art and the player's settings. */
export class Shell {
  readonly app: App<Action>;
  readonly menus: Menus;
  /** Browsers allow no sound before the player's first press, so it is loaded only then. */
  sounds: Soundtrack | undefined;
  readonly art: Art;
  readonly settingsChanged = new Signal();
  settings: Settings;
  /** What the player last used, for prompts that name the right control. */
  device: 'keys' | 'touch' | 'pad' = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keys';
  readonly #storedSettings: SaveSlots<Settings>;
  readonly #wantsLessMotion = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #wantsMoreContrast = matchMedia('(prefers-contrast: more)');

  constructor(app: App<Action>, sheet: Sheet) {
    this.app = app;
    this.art = cutArt(sheet);
    this.menus = new Menus(app);
    this.#storedSettings = this.openSlots(SETTINGS_FORMAT);
    this.settings = this.#storedSettings.load(SETTINGS_SLOT) ?? DEFAULT_SETTINGS;
    addDebugLayer(app);

    this.menus.used.listen(() => this.sounds?.play('click'));
    app.input.controlPressed.listen((control) => {
      if (control.endsWith('Button')) return;
      this.device = control === 'Touch' ? 'touch' : control.startsWith('Pad') ? 'pad' : 'keys';
      app.ui.dataset.device = this.device;
    });
    app.ui.classList.add('breakout');
    app.ui.dataset.device = this.device;
    this.#applySettings();
    this.#loadSounds().catch((error) => app.log.warn(messageOf(error)));
  }

  get isMotionReduced(): boolean {
    return this.settings.isMotionReduced ?? this.#wantsLessMotion.matches;
  }

  get isHighContrast(): boolean {
    return this.settings.isHighContrast ?? this.#wantsMoreContrast.matches;
  }

  /** The controls that the player can change, as they are now. */
  keysOf(action: KeyAction): readonly string[] {
    return this.settings.keys[action] ?? DEFAULT_KEYS[action];
  }

  /** Saves of a format. `owner` keeps one game's apart from those of others on the same site. */
  openSlots<Data>(format: SaveFormat<Data>, owner = ''): SaveSlots<Data> {
    const name = ['brickyard', owner, format.name].filter(Boolean).join('.');
    return new SaveSlots({ ...format, name, onProblem: (message) => this.menus.say(message, 10) });
  }

  changeSettings(change: Partial<Settings>): void {
    this.settings = { ...this.settings, ...change };
    this.#storedSettings.update(SETTINGS_SLOT, (stored = this.settings) => ({ ...stored, ...change }));
    this.#applySettings();
    this.settingsChanged.send();
  }

  async #loadSounds(): Promise<void> {
    const { app } = this;
    await new Promise((resolve) => {
      for (const type of ['pointerdown', 'keydown']) app.surface.root.addEventListener(type, resolve, { once: true });
      app.input.controlPressed.listen(resolve);
    });
    const { Soundtrack } = await import('./sounds.ts');
    if (app.isDestroyed) return;
    this.sounds = app.own(new Soundtrack((error) => app.log.warn(messageOf(error))));
    this.#applyVolumes();
  }

  #applyVolumes(): void {
    const { effectsVolume, musicVolume, isMuted } = this.settings;
    this.sounds?.mixer.setLevels({ effects: effectsVolume, music: musicVolume, isMuted });
  }

  #applySettings(): void {
    const { input, ui } = this.app;
    this.#applyVolumes();
    for (const action of Object.keys(DEFAULT_KEYS) as KeyAction[]) {
      input.rebind(action, [...this.keysOf(action), ...FIXED_CONTROLS[action]]);
    }
    ui.classList.toggle('high-contrast', this.isHighContrast);
    ui.classList.toggle('still', this.isMotionReduced);
  }
}
