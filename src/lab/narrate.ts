import type { GameEvent } from '../ecs/events.ts';
import { counted, pair } from '../testing/words.ts';
import type { Recording } from './recording.ts';
import { isOffFloor, probeBehind, tutorialProbes } from './probes.ts';

const LIST = new Intl.ListFormat('en-GB');
const MOST_NAMED = 4;

/** What the picture of a step shows of the first ball, in words. */
export function narrate({ system, scene: { world }, frames }: Recording, step: number): string {
  const [move] = frames[step].moves;
  if (!move) return 'The ball has left the field.';
  if (step === 0) return `The ball starts at ${pair(move.from.x, move.from.y)}.`;

  function finderOf(bounce: GameEvent): string {
    if (isOffFloor(world, bounce)) return 'the centre';
    return system === 'swept' ? 'the rim' : (probeBehind(world, bounce) ?? 'the centre');
  }
  const finders =
    system === 'tutorial'
      ? tutorialProbes(world, move).flatMap(({ name, hits }) => (hits ? name : []))
      : move.bounces.map(finderOf);
  const damage = move.hits.length > 0 ? `, taking ${counted(move.hits.length, 'hit')}.` : '.';
  if (finders.length > MOST_NAMED) return `${finders.length} contacts${damage}`;
  if (finders.length > 0) return `Contact at ${LIST.format(new Set(finders))}${damage}`;
  if (move.bounces.length > 0) return 'The floor turns the ball.';
  return move.hits.length > 0 ? `It pierces${damage}` : 'No contact.';
}
