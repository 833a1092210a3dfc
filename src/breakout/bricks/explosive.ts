import { type BreakoutWorld, damageTile, defineComponent, type Brick, type Point } from '../mods/api.ts';

/** A cell where a blast goes off in the step `due`. A moving brick's is `right` and `down` from the cell's middle. */
const Fuse = defineComponent('brickyard.fuse', { column: 'i32', row: 'i32', due: 'f64', right: 'f64', down: 'f64' });

/** In cells from a blast's middle: nearly to the far side of its neighbours. */
const REACH = 1.4;

export const explosive: Brick = {
  description: 'Breaks the bricks around it',
  color: '#f0483e',
  icon: 'M50 11L56 30L74 21L65 39L84 45L65 51L74 69L56 60L50 79L44 60L26 69L35 51L16 45L35 39L26 21L44 30z',
  tuning: { fuseTime: { value: 0.12, range: [0, 10_000] } },
  reach: { breaks: 1 },
  isUrgent: () => true,
  systems: [{ name: 'explodeBricks', run: explodeBricks, before: 'callListeners' }],
  on: {
    // An explosive ball lights a fuse in any brick, and one hit lights no more than one.
    hit(world, { ball, style, hits, column, row, x, y }) {
      if ((hits === 0 && world.styles[style].kind === 'explosive') || (ball !== 0 && world.modifiers.explosive)) {
        const [right, down] = [x - (column + 0.5) * world.grid.cellWidth, y - (row + 0.5) * world.grid.cellHeight];
        world.spawn(Fuse, { column, row, right, down, due: world.steps + world.stepsIn(world.tuning.fuseTime) });
      }
    },
  },
  cues: { blast: { sound: 'blast', burst: 'blast', color: '#ff7a4d' } },
  draw(world, pen) {
    const { cellWidth, cellHeight } = world.grid;
    const glow = { width: cellWidth * 1.3, height: cellHeight * 1.3, color: '#ffc24b', alpha: 0.6 };
    for (const fuse of world.join(Fuse)) pen.draw('glow', ...placeOf(world, fuse), glow);
  },
};

function explodeBricks(world: BreakoutWorld): void {
  const fuses = world.store(Fuse);
  if (fuses.count === 0) return;
  for (const fuse of world.join(Fuse)) {
    if (fuses.due[fuse] > world.steps) continue;
    blast(world, fuses.column[fuse], fuses.row[fuse], placeOf(world, fuse));
    world.despawn(fuse);
  }
}

function placeOf(world: BreakoutWorld, fuse: number): Point {
  const { column, row, right, down } = world.store(Fuse);
  return [
    (column[fuse] + 0.5) * world.grid.cellWidth + right[fuse],
    (row[fuse] + 0.5) * world.grid.cellHeight + down[fuse],
  ];
}

/** Breaks a cell and its eight neighbours outright, and the moving bricks as near, but for walls and armour. */
function blast(world: BreakoutWorld, column: number, row: number, [x, y]: Point): void {
  const { grid } = world;
  const shatter = (tile: number): void => {
    if (world.isBreakable(tile)) damageTile(world, tile, world.tiles.hits[tile]);
  };
  world.events.add('blast', { column, row, x, y });
  for (let near = row - 1; near <= row + 1; near++) {
    for (let beside = column - 1; beside <= column + 1; beside++) shatter(grid.entityAt(beside, near));
  }
  const [across, down] = [grid.cellWidth * REACH, grid.cellHeight * REACH];
  world.movingTilesIn(x - across, y - down, x + across, y + down).forEach(shatter);
}
