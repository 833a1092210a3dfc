import type { Level } from '../../level/level.ts';
import type { Faults } from '../../level/problem.ts';
import { findWalledOff } from './unreachable.ts';

/** Adds a fault for each stretch of bricks in a row that nothing can reach. Gives how many bricks that is. */
export function reviewReach(level: Level, faults: Faults, isWarning = false): number {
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
  return tunnels ? 0 : cells.length;
}
