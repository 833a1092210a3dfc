import { counted, formatTime } from '../../text/words.ts';
import type { Reading } from '../model/reading.ts';
import type { Findings } from './checker.ts';

export interface Verdict {
  readonly tone: 'good' | 'bad' | 'doubtful' | 'waiting';
  readonly text: string;
}

/** The one thing that an author most needs to know of a level just now. */
export function verdictOf({ problems }: Reading, { unreachable = [], check, hasFailed }: Findings): Verdict {
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
    return { tone: 'bad', text: `Line ${errors[0].line}: ${errors[0].message}${more}` };
  }
  if (unreachable.length > 0) {
    return { tone: 'bad', text: `Cannot be won: nothing can reach ${counted(unreachable.length, 'brick')}` };
  }
  if (hasFailed) return { tone: 'doubtful', text: 'The checker could not run' };
  if (!check) return { tone: 'waiting', text: 'The autopilot is playing…' };
  if (check.verdict === 'no-bricks') return { tone: 'doubtful', text: 'No bricks to break yet' };
  if (!check.beaten) {
    const left = Math.min(...check.trials.map(({ bricksLeft }) => bricksLeft));
    return {
      tone: 'doubtful',
      text: `The autopilot did not win: ${counted(left, 'brick')} left. A person still might`,
    };
  }
  const { seconds = 0, difficulty } = check;
  const rating = difficulty ? `, difficulty ${difficulty} of 10` : '';
  return { tone: 'good', text: `The autopilot won in ${formatTime(seconds)}${rating}` };
}
