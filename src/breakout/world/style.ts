import { PALETTE } from '../../picture/palette.ts';

/** The `hits` of a tile that nothing breaks. */
export const WALL = 10;

/** What a tile was when it was placed. Tiles share these by index. */
export interface TileStyle {
  /** 1 to 9, or 10 for a wall. */
  readonly hits: number;
  /** A kind of brick, such as `plain`, `armoured` or a mod's. */
  readonly kind: string;
  /** As `#rrggbb`. Without it, the colour follows the kind or the hits left. */
  readonly color?: string;
  /** The power-up that it lets fall. */
  readonly drops?: string;
  readonly options?: BrickOptions;
  /** On a wall: how many dots it shows, from 2 to 9. */
  readonly dots?: number;
}

/** The settings of a kind of brick, by name. */
export type BrickOptions = Readonly<Record<string, number | boolean>>;

/** Styles 0 to 10, each at the index of its `hits`: nothing, the nine plain bricks and the wall. */
export const PLAIN_STYLES: readonly TileStyle[] = Array.from({ length: WALL + 1 }, (_, hits) => ({
  hits,
  kind: hits === WALL ? 'wall' : 'plain',
}));

/** What a kind of brick means to every world, even one with no rules. */
export interface BrickTraits {
  /** `never` makes it a wall. One that breaks only when `pierced` is armour, and the level is won without it. */
  readonly breaks?: 'never' | 'pierced';
  /** It is unseen until it is hit. */
  readonly isHidden?: boolean;
  /** As `#rrggbb`. */
  readonly color?: string;
}

/** A plain brick's colour, by its hits left less one. */
const BY_HITS = ['ember', 'gold', 'leaf', 'teal', 'sky', 'violet', 'rose', 'steel', 'cream', 'wall'] as const;

/** A tile's colour as `#rrggbb`: its own, or else its kind's, or else that of its hits left. */
export function colorOf(style: TileStyle, hits: number, kind?: BrickTraits): string {
  return style.color ?? kind?.color ?? PALETTE[BY_HITS[Math.max(hits, 1) - 1]];
}
