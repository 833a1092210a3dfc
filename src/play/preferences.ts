import type { SaveSlots } from '../app/save-slots.ts';
import { Signal } from '../input/signal.ts';
import { DEFAULT_SETTINGS, SETTINGS_FORMAT, type Settings } from './storage/settings.ts';
import { openSlots } from './storage/slots.ts';

/** The settings, with the system's word on those that the player has not chosen. */
export type SettingsInForce = Settings & { readonly isHighContrast: boolean; readonly isMotionReduced: boolean };

const SLOT = 'player';

/** The player's settings, for the game and the editor. They follow the system, and the site's other tabs. */
export class Preferences {
  current: SettingsInForce;
  readonly changed = new Signal();
  readonly #slots: SaveSlots<Settings>;
  readonly #moreContrast = matchMedia('(prefers-contrast: more)');
  readonly #lessMotion = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #listening = new AbortController();

  constructor(onProblem?: (message: string) => void) {
    this.#slots = openSlots(SETTINGS_FORMAT, '', onProblem);
    this.current = this.#read();
    const { signal } = this.#listening;
    const refresh = (): void => this.#refresh();
    for (const wish of [this.#moreContrast, this.#lessMotion]) wish.addEventListener('change', refresh, { signal });
    window.addEventListener('storage', refresh, { signal });
  }

  change(change: Partial<Settings>): void {
    this.#slots.update(SLOT, (stored = DEFAULT_SETTINGS) => ({ ...stored, ...change }));
    this.#refresh();
  }

  destroy(): void {
    this.#listening.abort();
  }

  #read(): SettingsInForce {
    const stored = this.#slots.load(SLOT) ?? DEFAULT_SETTINGS;
    const { isHighContrast = this.#moreContrast.matches, isMotionReduced = this.#lessMotion.matches } = stored;
    return { ...stored, isHighContrast, isMotionReduced };
  }

  #refresh(): void {
    const latest = this.#read();
    if (JSON.stringify(latest) === JSON.stringify(this.current)) return;
    this.current = latest;
    this.changed.send();
  }
}
