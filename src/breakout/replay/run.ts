import { Timeline } from '../../ecs/timeline.ts';
import type { Game } from '../game.ts';
import { type Input, setControls } from '../options.ts';
import { Tape } from './tape.ts';

/** A game and its inputs, so that it can go to any step that it has played: for rewinding, replays and saves. */
export class Run {
  readonly game: Game;
  /** @internal */
  readonly tape: Tape;
  readonly #timeline: Timeline;

  /** Takes a game that has not been stepped. From here on, step it only through the run. */
  constructor(game: Game) {
    if (game.world.steps > 0) throw new Error('A run must begin with a game that has not been stepped');
    this.game = game;
    this.tape = new Tape();
    this.#timeline = new Timeline(game, (step) => game.step(this.tape.at(step)));
  }

  /** The step that the game is at. */
  get position(): number {
    return this.game.world.steps;
  }

  /** How many steps are recorded. */
  get length(): number {
    return this.tape.length;
  }

  /** Plays and records a step. Whatever was recorded after the present one is dropped. If a mod throws, the step is undone. */
  step(input: Input = {}): void {
    if (this.game.status !== 'playing') return this.game.step(input);
    // The tape would hide a bad input by rounding it.
    setControls(this.game.world.input, input);
    this.#timeline.advance(this.tape, () => this.tape.push(input));
  }

  /** Goes back or on to a recorded step. One step on is a plain step, with its events. */
  seek(step: number): void {
    this.#timeline.seek(step, this.length);
  }
}
