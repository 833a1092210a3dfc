import { createGame, damageTile, defineMod, parseLevel } from 'brickyard';

export function breakRow(world, { row }) {
  for (let column = 0; column < world.grid.columns; column++) damageTile(world, world.grid.entityAt(column, row), 9);
}

export const frost = defineMod({
  name: 'frost',
  version: 1,
  bricks: { ice: { description: 'Takes its row with it', color: '#99ddff', onBreak: breakRow } },
  powerUps: { chill: { description: 'Balls at half speed', seconds: 5, modifiers: { ballSpeed: 0.5 } } },
});

/** A mod named `mine`. */
export const modOf = (parts) => defineMod({ name: 'mine', version: 1, ...parts });

/** A game whose ball flies straight up from under column 2, and comes down on the bat. */
export function startWith(mods, file = {}, options = {}) {
  const balls = [{ x: 2.5, y: 4, direction: [0, -1], speed: 10 }];
  const source = { tiles: ['99999'], balls, bat: { y: 8, width: 2 }, rules: { dropChance: 0 }, ...file };
  return createGame(parseLevel(source, { mods }), { mods, ...options });
}
