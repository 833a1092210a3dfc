import type { TileCell } from '../breakout/world/world.ts';
import type { TileLook } from '../render/tile-layer.ts';

/**
 * Says how a cell looks, or with undefined that it shows nothing. It is asked about empty cells too. For a tile
 * world, write `TilePainter<MapCell>`.
 */
export type TilePainter<Cell = TileCell> = (cell: Cell) => TileLook | undefined;
