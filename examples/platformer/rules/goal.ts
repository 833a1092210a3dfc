import { bodiesIn, defineComponent, EnterEvent, type TileWorld, tilesIn, type Vector } from 'brickyard';
import { mouseOf } from './mouse.ts';
import { CoinEvent, HomeEvent, isOver, OpenEvent, Progress } from './state.ts';

export const Door = defineComponent('door', { x: 'f64', y: 'f64' });

export function placeOfDoor(world: TileWorld): Vector {
  const { x, y, entities } = world.store(Door);
  return { x: x[entities[0]], y: y[entities[0]] };
}

/** The centres of the coins that are still there. */
export function coinsOf(world: TileWorld): Vector[] {
  const { width, height } = world.grid;
  return tilesIn(world, { x: width / 2, y: height / 2, width, height })
    .filter(({ tile }) => tile.type === 'coin')
    .map(({ column, row }) => ({ x: column + 0.5, y: row + 0.5 }));
}

export function collectCoins(world: TileWorld): void {
  const progress = world.resource(Progress);
  for (const { name, column, row } of world.events.of(EnterEvent)) {
    if (name !== 'coin') continue;
    world.grid.setTile(column, row, '.');
    progress.coins++;
    progress.coinsLeft--;
    world.events.add(CoinEvent, { x: column + 0.5, y: row + 0.5 });
    if (progress.coinsLeft === 0) world.events.add(OpenEvent, placeOfDoor(world));
  }
}

export function enterDoor(world: TileWorld): void {
  const progress = world.resource(Progress);
  if (progress.coinsLeft > 0 || isOver(world)) return;
  const door = placeOfDoor(world);
  if (!bodiesIn(world, { ...door, width: 0.5, height: 1.5 }).includes(mouseOf(world))) return;
  progress.isHome = 1;
  world.events.add(HomeEvent, door);
}
