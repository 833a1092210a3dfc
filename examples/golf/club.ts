import type { App, LoadedAssets, Menus, Mixer, SaveSlots } from 'brickyard/web';
import type { Action } from './aim.ts';
import type { MANIFEST } from './assets.ts';
import type { Round, Settings } from './saves.ts';

/** What every screen has at hand. */
export interface Club {
  readonly app: App<Action>;
  readonly assets: LoadedAssets<typeof MANIFEST>;
  readonly menus: Menus;
  readonly mixer: Mixer;
  readonly rounds: SaveSlots<Round>;
  settings: Settings;
  /** True while the round in play is one that the browser would not store. */
  isUnsaved: boolean;
  changeSettings(changes: Partial<Settings>): void;
  showTitle(): void;
  play(round: Round): void;
}
