import type { TileWorld } from 'brickyard';
import type { App } from 'brickyard/web';

/** The fewest tiles in view. */
const VIEW = { columns: 13, rows: 13 };
/** The pixels under the room that the touch buttons take. */
const THUMB_ROOM = { upright: 190, sideways: 50 };
const hasTouch = matchMedia('(pointer: coarse)');

/** Sizes the view for the screen, and stands the room on the bottom of it, clear of the thumbs. */
export function frameRoom({ camera, width, height }: App, { grid }: TileWorld): void {
  camera.zoom = Math.max(Math.min(width / VIEW.columns, height / VIEW.rows), width / grid.width);
  const margin = hasTouch.matches ? THUMB_ROOM[height > width ? 'upright' : 'sideways'] : 0;
  const bottom = grid.height + margin / camera.zoom;
  const top = Math.min(-1, bottom - height / camera.zoom);
  camera.bounds = { x: 0, y: top, width: grid.width, height: bottom - top };
}
