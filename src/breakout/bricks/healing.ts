import { type BreakoutWorld, defineComponent, type Brick } from '../mods/api.ts';

/** On a brick that has lost hits: the step in which it regains one. Stored games know it by this name. */
const HealTimer = defineComponent('brickyard.wound', { due: 'f64' });

export const healing: Brick = {
  description: 'Regains its hits when it is left alone',
  color: '#ff6f9f',
  icon: 'M41 19h18v17h17v18H59v17H41V54H24V36h17z',
  tuning: { healTime: { value: 8, range: [0, 10_000] } },
  isUrgent: isDamaged,
  systems: [{ name: 'healBricks', run: healBricks, before: 'scoreHits' }],
  onHit(world, event) {
    const tile = world.tileOf(event);
    if (tile !== 0) world.attach(tile, HealTimer, { due: world.steps + world.stepsIn(world.tuning.healTime) });
  },
  cues: { heal: { sound: 'grow', burst: 'sparks' } },
};

function isDamaged({ tiles, styles }: BreakoutWorld, tile: number): boolean {
  return tiles.hits[tile] < styles[tiles.style[tile]].hits;
}

function healBricks(world: BreakoutWorld): void {
  const { tiles } = world;
  const { due, count } = world.store(HealTimer);
  // Healing stops for the last few bricks, which would otherwise make an ending drag.
  if (count === 0 || world.bricksLeft <= world.tuning.lastBricks) return;
  for (const tile of world.join(HealTimer)) {
    if (due[tile] > world.steps) continue;
    tiles.hits[tile]++;
    world.grid.markChanged(tiles.column[tile], tiles.row[tile]);
    world.recordTileEvent('heal', tile);
    due[tile] = world.steps + world.stepsIn(world.tuning.healTime);
    if (!isDamaged(world, tile)) world.detach(tile, HealTimer);
  }
}
