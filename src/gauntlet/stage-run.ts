import { type Input, setControls } from '../breakout/options.ts';
import { Run } from '../breakout/replay/run.ts';
import { clamp, lerp } from '../math/scalar.ts';

/** The player is read 30 times a second, and the bat has 8 places to a world unit: a run must fit in a link. */
export const STEPS_A_SAMPLE = 4;
const PLACES_A_UNIT = 8;
/** After this long with no ball in play and no input, time stands still, so that a run that is left does not grow. */
const MOST_IDLE_SECONDS = 10;
const [FIRE, BOOST] = [1, 2];

/** A run that samples its input coarsely, and glides the bat from each sample to the next. */
export class StageRun extends Run {
  /** For each sample, the bat's place and the buttons. Each fits in a byte. */
  readonly places: number[] = [];
  readonly buttons: number[] = [];
  readonly #start = this.game.bat()?.x ?? 0;
  #hand = this.#start;
  /** A tap that falls between two samples counts in the second. */
  #pressed = 0;
  #idleSteps = 0;

  /** Where the player wants the bat, which is up to two samples behind. Add a finger's drag to this. */
  get hand(): number {
    return this.#hand;
  }

  override step(input: Input = {}): void {
    if (this.game.status !== 'playing') return super.step(input);
    const { world } = this.game;
    const { bats } = world;
    const [bat] = bats.entities;
    setControls(world.input, input);
    const { move = 0, target, fire, boost } = input;
    const half = bats.width[bat] / 2;
    const stride = move * bats.speed[bat] * world.modifiers.batSpeed * world.dt;
    const hand = clamp(target ?? this.#hand + stride, half, world.grid.width - half);
    this.#pressed |= (fire ? FIRE : 0) | (boost ? BOOST : 0);
    const isIdle = hand === this.#hand && !fire && world.held.count === world.balls.count && world.events.count === 0;
    this.#hand = hand;
    this.#idleSteps = isIdle ? this.#idleSteps + 1 : 0;
    if (this.#idleSteps > world.stepsIn(MOST_IDLE_SECONDS)) return;

    if (this.position % STEPS_A_SAMPLE === 0) {
      this.places.length = this.buttons.length = this.position / STEPS_A_SAMPLE;
      this.places.push(Math.round(this.#hand * PLACES_A_UNIT));
      this.buttons.push(this.#pressed);
      this.#pressed = 0;
    }
    super.step(this.#inputAt(this.position));
  }

  /** Plays stored samples from the start, for so many steps or until the game ends. */
  load(places: Iterable<number>, buttons: Iterable<number>, steps: number): void {
    for (const place of places) this.places.push(place);
    for (const pressed of buttons) this.buttons.push(pressed);
    for (let step = 0; step < steps; step++) this.tape.push(this.#inputAt(step));
    this.seek(steps);
    this.#hand = this.game.bat()?.x ?? 0;
  }

  #inputAt(step: number): Input {
    const sample = Math.floor(step / STEPS_A_SAMPLE);
    const from = sample === 0 ? this.#start : this.places[sample - 1] / PLACES_A_UNIT;
    return {
      target: lerp(from, this.places[sample] / PLACES_A_UNIT, ((step % STEPS_A_SAMPLE) + 1) / STEPS_A_SAMPLE),
      fire: (this.buttons[sample] & FIRE) !== 0,
      boost: (this.buttons[sample] & BOOST) !== 0,
    };
  }
}
