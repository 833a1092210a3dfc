/** The `hits` of a tile that nothing breaks. */
export const WALL = 10;

/** What a tile was when it was placed. Tiles share these by index. */
export interface TileStyle {
  /** 1 to 9, or 10 for a wall. */
  readonly hits: number;
  /** Two kinds mean something to every world: `armoured` yields only to a piercing ball, and `hidden` starts unseen. */
  readonly kind: string;
  /** As `#rrggbb`. Without it, the colour follows the hits left. */
  readonly color?: string;
  /** The power-up that it lets fall. */
  readonly drops?: string;
}

/** Styles 0 to 10, each at the index of its `hits`: nothing, the nine plain bricks and the wall. */
export const PLAIN_STYLES: readonly TileStyle[] = Array.from({ length: WALL + 1 }, (_, hits) => ({
  hits,
  kind: hits === WALL ? 'wall' : 'plain',
}));

/** Whether an ordinary ball can break it. A level is won when these are gone. */
export function isBreakable(style: TileStyle): boolean {
  return style.hits < WALL && style.kind !== 'armoured';
}
