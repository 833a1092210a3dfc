import type { Guarantee } from '../rules.ts';
import type { Collision } from '../scenario.ts';
import type { Maze } from './random-maze.ts';

/** A maze as the source of a test, for a file that has `test`, `scene` and `expectScene`. */
export function printTest(title: string, maze: Maze, collision: Collision, guarantees: readonly Guarantee[]): string {
  const { field, layout, hz, steps } = maze;
  const balls = layout.balls.map(
    ({ x, y, direction, speed, radius }) =>
      `      { x: ${x}, y: ${y}, direction: [${direction.join(', ')}], speed: ${speed}, radius: ${radius} },`,
  );
  const promised = guarantees.length > 0 ? `['${guarantees.join("', '")}']` : '';
  return [
    `test('${title}', () => {`,
    '  const game = scene(`',
    `${field.map((row) => `    ${row}`).join('\n')}\`, {`,
    `    collision: ${nameOf(collision)},`,
    `    hz: ${hz},`,
    `    cell: [${layout.cell.join(', ')}],`,
    '    balls: [',
    ...balls,
    '    ],',
    '  });',
    `  game.runSteps(${steps});`,
    `  expectScene(game).toHaveKeptTheRules(${promised});`,
    '});',
  ].join('\n');
}

export function nameOf(system: string | { readonly name: string }): string {
  if (typeof system === 'string') return `'${system}'`;
  return /^[A-Za-z_$][\w$]*$/.test(system.name) ? system.name : 'mySystem';
}
