import { EMPTY_CELL } from '../../level/rows.ts';
import { Autopilot } from '../autopilot/autopilot.ts';
import { createGame } from '../game.ts';
import type { Level } from '../level/level.ts';
import { LIMITS } from '../level/limits.ts';
import type { Mod } from '../mods/mod.ts';
import type { Rulebook } from '../mods/rulebook.ts';
import type { BreakoutWorld } from '../rules/breakout-world.ts';
import { damageTile } from '../world/damage-tile.ts';

const SEEDS = [1, 2, 3, 4];
const HZ = 30;
/** The bricks are hit in this many rounds, a step each, and then the mods get this many seconds to act. */
const [ROUNDS, SECONDS] = [150, 30];

/**
 * Finds out what a level's mods destroy, since their code cannot be read. It hits every brick that can be reached,
 * grants every power-up of theirs that can fall, and plays on. It gives `left` without the tiles that went.
 */
export function tryMods(level: Level, rulebook: Rulebook, reached: Uint8Array, left: Level): Level {
  const rows = left.tiles.map((row) => Array.from(row));
  const held = Object.values(level.legend).map(({ drops }) => drops as string);
  const powerUps = [...rulebook.powerUps.values()].filter(
    ({ mod, odds, name }) => mod && (odds || held.includes(name)),
  );

  function provoke(world: BreakoutWorld): void {
    const { grid, steps } = world;
    if (steps > 9 * ROUNDS) return;
    for (let cell = steps % ROUNDS; cell < reached.length; cell += ROUNDS) {
      const tile = reached[cell] ? grid.entityAt(cell % grid.columns, cell / grid.columns) : 0;
      if (world.isBreakable(tile)) damageTile(world, tile, 1, world.balls.entities[0]);
    }
    if (level.bat && steps % ROUNDS === 1) for (const { name } of powerUps) world.grant(name);
  }
  const probe: Mod = { name: 'brickyard-checker', version: 1, systems: [{ run: provoke, after: 'collide' }] };

  for (const seed of SEEDS) {
    const game = createGame(level, { seed, hz: HZ, lives: LIMITS.lives[1], mods: [...rulebook.mods, probe] });
    const autopilot = new Autopilot(game);
    while (game.status === 'playing' && game.world.steps < 9 * ROUNDS + SECONDS * HZ) game.step(autopilot.next());
    rows.forEach((cells, row) => {
      for (const column of cells.keys()) if (game.tileAt(column, row) === 0) cells[column] = EMPTY_CELL;
    });
  }
  return { ...level, tiles: rows.map((cells) => cells.join('')) };
}
