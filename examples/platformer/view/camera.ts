import { Body, type TileWorld, type Vector } from 'brickyard';
import type { App } from 'brickyard/web';
import { mouseOf, placeOfMouse } from '../rules/mouse.ts';

/** The fewest tiles in view. */
const VIEW = { columns: 13, rows: 13 };
/** The pixels under the room that the touch buttons take. */
const THUMB_ROOM = { upright: 190, sideways: 50 };
/** The camera aims ahead of a running mouse. It takes a while to, so that a small step does not swing the view. */
const LEAD = { seconds: 0.5, rate: 2 };
const hasTouch = matchMedia('(pointer: coarse)');

export class RoomCamera {
  readonly #app: App;
  readonly #world: TileWorld;
  #lead = 0;

  constructor(app: App, world: TileWorld) {
    this.#app = app;
    this.#world = world;
    Object.assign(app.camera, placeOfMouse(world));
  }

  aim({ x, y }: Vector, seconds: number): void {
    const isRewinding = this.#app.input.held('rewind');
    const speed = this.#world.store(Body).vx[mouseOf(this.#world)] * (isRewinding ? -1 : 1);
    this.#lead += (speed * LEAD.seconds - this.#lead) * LEAD.rate * seconds;
    this.#app.camera.follow({ x: x + this.#lead, y: y + 0.5 }, 'lazy');
    this.#frame();
  }

  /** Sizes the view for the screen, and stands the room on the bottom of it, clear of the thumbs. */
  #frame(): void {
    const { camera, width, height } = this.#app;
    const { grid } = this.#world;
    camera.zoom = Math.max(Math.min(width / VIEW.columns, height / VIEW.rows), width / grid.width);
    const margin = hasTouch.matches ? THUMB_ROOM[height > width ? 'upright' : 'sideways'] : 0;
    const bottom = grid.height + margin / camera.zoom;
    const top = Math.min(-1, bottom - height / camera.zoom);
    camera.bounds = { x: 0, y: top, width: grid.width, height: bottom - top };
  }
}
