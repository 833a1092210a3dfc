import { type BreakoutWorld, damageTile, defineResource, type Mod } from '../breakout/mods/api.ts';

const LAST_BRICKS = 4;
const SECONDS_EACH = 1;

const CRUMBLE = defineResource('brickyard.crumble', { steps: 0 });

/** The last few bricks fall by themselves, since hunting them is the dullest part of a level. */
export const crumble: Mod = {
  name: 'crumble',
  version: 1,
  systems: [{ run: crumbleBricks }],
  draw(world, pen) {
    if (world.bricksLeft > LAST_BRICKS) return;
    const { tiles, grid } = world;
    for (const tile of tiles.entities) {
      const [x, y] = [(tiles.column[tile] + 0.5) * grid.cellWidth, (tiles.row[tile] + 0.5) * grid.cellHeight];
      if (world.isBreakable(tile)) pen.draw('glow', x, y, { width: 3.4, height: 2.6, color: '#fff3dc', alpha: 0.5 });
    }
  },
};

function crumbleBricks(world: BreakoutWorld): void {
  if (world.bricksLeft > LAST_BRICKS || world.held.count === world.balls.count) return;
  if (++world.resource(CRUMBLE).steps % world.stepsIn(SECONDS_EACH) !== 0) return;
  const tile = world.tiles.entities.find((it) => world.isBreakable(it));
  if (tile) damageTile(world, tile, world.tiles.hits[tile]);
}
