/** The file beside the game's page that lists its levels. */
export const SHELF_FILE = 'levels.json';
/** Where a server that watches the levels says that they have changed. */
export const SHELF_EVENTS = 'levels.events';

/** The levels that a site offers, as the texts that their authors wrote. */
export interface Shelf {
  /** The game's name. */
  readonly title: string;
  /** In order of play. */
  readonly campaign: readonly ShelvedLevel[];
  /** Levels that stand alone. */
  readonly extras: readonly ShelvedLevel[];
  /** Whether the page opens straight into the first level. */
  readonly opensAtOnce?: boolean;
  /** Whether an author is at work on them: changes are announced, and no level is locked. */
  readonly isLive?: boolean;
}

export interface ShelvedLevel {
  /** From the campaign's folder, with `/`. Its folder is its chapter. */
  readonly path: string;
  readonly text: string;
  /** Why the file could not be read, in which case there is no text. */
  readonly failure?: string;
}
