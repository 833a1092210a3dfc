import { clamp } from 'brickyard';
import { type App, frameAt, type Sheet, type Sprite, type SpriteBatch, tween } from 'brickyard/web';

export const ACTIONS = { left: ['ArrowLeft', 'KeyA', 'PadLeft'], right: ['ArrowRight', 'KeyD', 'PadRight'] };
export type Action = keyof typeof ACTIONS;

const GROUND = 10;
const FOOT = { x: 0.5, y: 1 };
const [WALK, RUN] = [3.5, 9];
/** In milliseconds. */
const DOUBLE_TAP = 300;

/** Walks by the keys, runs after a double tap, and plants a flower in the column that was clicked. */
export class Bricklayer {
  x = 4.5;
  isRunning = false;
  #heading = 0;
  #facesLeft = false;
  #errand: number | undefined;
  readonly #flowers = new Map<number, { scale: number }>();
  readonly #app: App<Action>;
  readonly #walk: Sprite[];

  constructor(app: App<Action>, sheet: Sheet) {
    this.#app = app;
    this.#walk = sheet.frames(0, 0, 4);
    app.clicked.listen(({ column }) => {
      this.#errand = clamp(column, 0, 19) + 0.5;
    });
    app.input.changed.listen(({ action, type, time }) => {
      const before = app.input.history.slice(0, -1).findLast((event) => event.type === 'pressed');
      this.isRunning = type === 'pressed' && before?.action === action && time - before.time < DOUBLE_TAP;
      this.#errand = undefined;
    });
  }

  update(seconds: number): void {
    const reach = (this.isRunning ? RUN : WALK) * seconds;
    const goal = this.#errand ?? this.x + this.#app.input.axis('left', 'right') * reach;
    this.#heading = Math.sign(goal - this.x);
    if (this.#heading !== 0) this.#facesLeft = this.#heading < 0;
    this.x = clamp(clamp(goal, this.x - reach, this.x + reach), 0.5, 19.5);
    if (this.x === this.#errand) this.#plant();
  }

  draw(sprites: SpriteBatch, time: number): void {
    for (const [x, { scale }] of this.#flowers) sprites.draw(sprites.sheet.at(2, 2), x, GROUND, { scale, pivot: FOOT });
    const frame = frameAt(this.#walk, this.#heading === 0 ? 0 : time, { fps: this.isRunning ? 16 : 8 });
    sprites.draw(frame, this.x, GROUND, { scale: 2, pivot: FOOT, flipX: this.#facesLeft });
  }

  #plant(): void {
    const flower = { scale: 0 };
    this.#flowers.set(this.x, flower);
    this.#errand = undefined;
    tween(this.#app, flower, { scale: 1 }, { seconds: 0.8, easing: 'spring' });
  }
}
