import type { Cue } from '../breakout/mods/mod.ts';
import type { Part } from '../breakout/mods/rulebook.ts';
import type { GameWorld } from '../breakout/rules/game-world.ts';
import type { GameEvent } from '../ecs/events.ts';

/** The cue that a brick, a power-up or a mod has for an event, in its owner's colour unless it has its own. */
export function cueFor({ rulebook, styles }: GameWorld, { type, style, name }: GameEvent): Cue | undefined {
  const hasCue = (part: Part | undefined): boolean => part?.cues?.[type] !== undefined;
  const isOfBrick = type === 'bounce' || type === 'hit' || type === 'break';
  const isOfPowerUp = type === 'collect' || type === 'expire';
  const own = isOfBrick
    ? rulebook.bricks.get(styles[style].kind)
    : isOfPowerUp
      ? rulebook.powerUps.get(name)
      : undefined;
  const owner = hasCue(own)
    ? own
    : rulebook.parts.findLast((part) => hasCue(part) && (part.role === 'mod' || !(isOfBrick || isOfPowerUp)));
  return owner && { color: owner.color, ...owner.cues?.[type] };
}
