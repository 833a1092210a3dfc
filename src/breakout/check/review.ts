import type { Level } from '../level/level.ts';
import type { Faults } from '../../level/problem.ts';
import { findWalledOff } from './unreachable.ts';

/** Adds an error for each stretch of bricks in a row that nothing can reach. True if that leaves no way to win. */
export function refuseUnreachable(level: Level, faults: Faults): boolean {
  return addUnreachable(level, faults, false);
}

/** The same as warnings, for a level that is still being made, or is for a game with other rules. */
export function warnOfUnreachable(level: Level, faults: Faults): void {
  addUnreachable(level, faults, true);
}

function addUnreachable(level: Level, faults: Faults, isWarning: boolean): boolean {
  const cells = findWalledOff(level);
  const tunnels = level.rules.collision === 'tutorial';
  for (let from = 0, to = 1; from < cells.length; to++) {
    const { column, row } = cells[from];
    const count = to - from;
    if (cells[to]?.row === row && cells[to].column === column + count) continue;
    const bricks = count > 1 ? `bricks at columns ${column} to ${column + count - 1}` : `brick at column ${column}`;
    const who = tunnels ? 'only a ball that tunnels through a wall' : 'no ball, shot or blast';
    const message = `unreachable: ${who} can reach the ${bricks}, row ${row}`;
    faults.add({ path: ['tiles', row], character: column, message, isWarning: isWarning || tunnels });
    from = to;
  }
  return !tunnels && cells.length > 0;
}
