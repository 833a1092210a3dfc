import type { GameWorld } from '../../breakout/rules/game-world.ts';
import type { KeyAction } from '../controls.ts';
import type { Services } from '../services.ts';

/** What a lesson can see of the game, after a step. */
export interface Situation {
  readonly world: GameWorld;
  /** Whether the step had an event of this type. */
  readonly saw: (type: string) => boolean;
  /** How far the bat has been moved in this level, in world units. */
  readonly batTravel: number;
  /** Whether a life was lost so lately that the rewind meter reaches back past the miss. */
  readonly canUndoMiss: boolean;
}

/** Something that a new player is told at the moment when it is of use. */
export interface Lesson {
  readonly isNeeded: (situation: Situation) => boolean;
  /** Without it, a lesson is learned by being read. */
  readonly isObeyed?: (situation: Situation) => boolean;
  readonly words: (device: Services['device'], key: (action: KeyAction) => string) => string;
}

/** In seconds with no hit on a brick. */
const LULL = 4;

/** The most urgent first. Their names are stored in the player's settings. */
export const LESSONS: Readonly<Record<string, Lesson>> = {
  rewind: {
    isNeeded: ({ canUndoMiss }) => canUndoMiss,
    // The coach hears of a rewind by itself, since no step is played during one.
    isObeyed: () => false,
    words: (device, key) => `Missed? Hold ${device === 'touch' ? 'Rewind' : key('rewind')} to take it back`,
  },
  move: {
    // A finger is told by the serving prompt.
    isNeeded: () => true,
    isObeyed: ({ batTravel }) => batTravel > 2,
    words: (device, key) =>
      ({ keys: `Move with the mouse, or ${key('left')} ${key('right')}`, pad: 'Move with the stick', touch: '' })[
        device
      ],
  },
  shoot: {
    isNeeded: ({ world }) => world.isActive('gun'),
    isObeyed: ({ saw }) => saw('shot'),
    words: (device, key) => (device === 'touch' ? 'Keep a finger down to shoot' : `Hold ${key('fire')} to shoot`),
  },
  dodge: {
    isNeeded: ({ world }) => isFalling(world, true),
    words: () => 'Dark, jagged ones are bad: let them fall',
  },
  catch: {
    isNeeded: ({ world }) => isFalling(world, false),
    isObeyed: ({ saw }) => saw('collect'),
    words: () => 'Catch the gift with the bat',
  },
  boost: {
    isNeeded: ({ world }) =>
      !world.isServing && world.playTime > 20 && world.steps - world.progress.hitAt > LULL * world.hz,
    isObeyed: ({ world }) => world.input.boost,
    words: (device, key) => `Hold ${device === 'touch' ? 'Speed up' : key('boost')} to hurry the ball`,
  },
  aim: {
    isNeeded: ({ world }) => !world.isServing && world.playTime > 6,
    words: () => 'To aim, meet the ball with an end of the bat',
  },
};

function isFalling(world: GameWorld, isBad: boolean): boolean {
  return world.drops.entities.some((drop) => Boolean(world.powerUpOf(drop).isBad) === isBad);
}
