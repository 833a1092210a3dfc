import type { App } from '../app/app.ts';
import type { Game } from '../breakout/game.ts';
import type { Input } from '../breakout/options.ts';
import { clamp } from '../math/scalar.ts';
import type { Action } from './controls.ts';

/** A key takes this long to bring the bat to full speed, so that a tap is a fine adjustment. */
const RAMP_SECONDS = 0.13;
const RAMP_START = 0.35;
/** The bat goes further than the finger, which can then stay in one corner of the screen. */
const TOUCH_GAIN = 1.35;
/** After a pause, the gap between the mouse and the bat closes by this share of each move of the mouse. */
const CATCH_UP = 0.5;
/** In world units: further than a ball flies while the Gauntlet still holds an input. */
const STICKY_REACH = 3;

/** Turns whichever device the player last used into each step's input. */
export class Steering {
  readonly #app: App<Action>;
  readonly #batGoal: (() => number) | undefined;
  #target: number | undefined;
  #heldFor = 0;
  #direction = 0;
  /** Where the pointer was at the last step of play, in logical pixels. */
  #pointerX: number;
  /** How far the bat is kept from the mouse, in world units. Undefined until the mouse first moves after a pause. */
  #gap: number | undefined = 0;

  constructor(app: App<Action>, batGoal?: () => number) {
    this.#batGoal = batGoal;
    this.#app = app;
    this.#pointerX = app.pointer.x;
  }

  /** Call it while a menu has the mouse. The bat then goes on from where it is, and does not jump to the mouse. */
  letGo(): void {
    this.#pointerX = this.#app.pointer.x;
    this.#target = this.#gap = undefined;
  }

  read(game: Game, seconds: number): Input {
    const { input, pointer, camera } = this.#app;
    const axis = input.axis('left', 'right');
    this.#heldFor = Math.sign(axis) === this.#direction ? this.#heldFor + seconds : 0;
    this.#direction = Math.sign(axis);

    const batX = this.#batGoal?.() ?? game.bat()?.x ?? 0;
    // A finger drags the bat from wherever it lands, so it never has to cover it.
    if (pointer.isTouch) {
      this.#target = pointer.movedX === 0 ? undefined : batX + (pointer.movedX / camera.zoom) * TOUCH_GAIN;
    } else if (pointer.x !== this.#pointerX) this.#target = this.#followMouse(batX);
    this.#pointerX = pointer.x;
    if (axis !== 0) this.#target = undefined;

    // Lifting the finger serves, since laying it down is how aiming begins.
    const { held, effects } = game.world;
    const isShooting = effects.gun > 0 && input.held('touch') && !mayHoldSoon(game);
    const isTouchFiring = held.count > 0 ? input.released('touch') : isShooting;
    return {
      move: axis * clamp(RAMP_START + this.#heldFor / RAMP_SECONDS, 0, 1),
      target: this.#target,
      fire: input.held('fire') || isTouchFiring,
      boost: input.held('boost'),
    };
  }

  #followMouse(batX: number): number {
    const { pointer, camera } = this.#app;
    const from = camera.toWorld({ x: this.#pointerX, y: pointer.y }).x;
    const to = camera.toWorld(pointer).x;
    const gap = this.#gap ?? batX - from;
    this.#gap = Math.sign(gap) * Math.max(Math.abs(gap) - Math.abs(to - from) * CATCH_UP, 0);
    return to + this.#gap;
  }
}

/** Whether a ball is about to stick to the bat, or to be lost and replaced. A finger that stays down must not serve it. */
function mayHoldSoon(game: Game): boolean {
  const { balls, modifiers } = game.world;
  const line = (game.bat()?.y ?? 0) - (modifiers.sticky ? STICKY_REACH : 0);
  return balls.entities.some((ball) => balls.y[ball] > line);
}
