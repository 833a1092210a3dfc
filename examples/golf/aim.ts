import { type Vector, vectors } from 'brickyard';
import type { ActionEvent, App } from 'brickyard/web';

export const ACTIONS = {
  pull: ['MouseLeft', 'Touch'],
  swing: ['Space', 'Enter', 'PadA'],
  left: ['ArrowLeft', 'KeyA', 'PadLeft'],
  right: ['ArrowRight', 'KeyD', 'PadRight'],
  view: ['KeyV', 'PadY'],
  undo: ['KeyZ', 'Backspace', 'PadX'],
  pause: ['Escape', 'KeyP', 'PadStart'],
};
export type Action = keyof typeof ACTIONS;

/** A pull of this share of the view's shorter side gives full power. */
const FULL_PULL = 0.33;
const LEAST_POWER = 0.04;
/** In radians a second. A tap turns a little, and a key that is held gathers speed. */
const [SLOW_TURN, FAST_TURN] = [0.35, 2.6];
/** The seconds in which a held swing rises to full power. Then it falls again. */
const SWING_TIME = 1.3;

/** Turns a drag, or keys and buttons, into a stroke. */
export class Aim {
  /** In the world, as `vectors.fromAngle` takes it. */
  angle = 0;
  /** 0 to 1. */
  power = 0;
  readonly destroy: () => void;
  readonly #app: App<Action>;
  #pulledFrom: Vector | undefined;
  #swungFor: number | undefined;
  #turnedFor = 0;

  /** `isReady` says whether a stroke may begin, and `strike` is told when one is let go. */
  constructor(app: App<Action>, isReady: () => boolean, strike: () => void) {
    this.#app = app;
    // By events, since by the next step the pointer may be far from where it was pressed.
    this.destroy = app.input.changed.listen((event) => {
      if (event.action !== 'pull' && event.action !== 'swing') return;
      if (event.type === 'released') this.#letGo(event, strike);
      else if (isReady() && event.action === 'swing') this.#swungFor = 0;
      else if (isReady()) this.#pulledFrom = { x: app.pointer.x, y: app.pointer.y };
    });
  }

  pointAlong({ x, y }: Vector): void {
    this.angle = Math.atan2(y, x);
  }

  update(seconds: number): void {
    const turn = this.#app.input.axis('left', 'right');
    this.#turnedFor = turn === 0 ? 0 : this.#turnedFor + seconds;
    this.angle += turn * Math.min(SLOW_TURN + this.#turnedFor * 3, FAST_TURN) * seconds;
    if (this.#swungFor !== undefined) {
      this.#swungFor += seconds;
      this.power = 1 - Math.abs(((this.#swungFor / SWING_TIME) % 2) - 1);
    }
    // A second finger makes it a pinch.
    if (this.#app.pointer.contacts > 1) this.#reset();
    this.#followPull();
  }

  #followPull(): void {
    if (!this.#pulledFrom) return;
    const { camera, pointer, width, height } = this.#app;
    const length = vectors.length(vectors.subtract(this.#pulledFrom, pointer));
    this.power = Math.min(length / (Math.min(width, height) * FULL_PULL), 1);
    if (this.power < LEAST_POWER) return;
    this.pointAlong(vectors.subtract(camera.toWorld(this.#pulledFrom), camera.toWorld(pointer)));
  }

  #letGo({ isCancelled }: ActionEvent, strike: () => void): void {
    this.#followPull();
    if (!isCancelled && this.power >= LEAST_POWER) strike();
    this.#reset();
  }

  #reset(): void {
    this.#pulledFrom = this.#swungFor = undefined;
    this.power = 0;
  }
}
