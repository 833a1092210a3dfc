import type { BallState } from '../breakout/game.ts';
import type { World } from '../breakout/world/world.ts';
import type { GameEvent } from '../ecs/events.ts';

/** What a collision system did to one ball in one step. */
export interface Move {
  readonly world: World;
  readonly before: BallState;
  readonly after: BallState;
  /** Its bounces and its meetings with the bat, in order. */
  readonly contacts: readonly GameEvent[];
  /** Its contact before these, unless something else has turned it since. */
  readonly lastContact: GameEvent | undefined;
  /** The bricks that broke in the step. */
  readonly breaks: readonly GameEvent[];
}
