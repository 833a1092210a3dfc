import {
  Body,
  createTileWorld,
  defineComponent,
  defineResource,
  detectOverlaps,
  EnterEvent,
  hasLineOfSight,
  moveBodies,
  Sensor,
  type TileMap,
  type TileWorld,
  type Vector,
  vectors,
} from 'brickyard';

/** What the player does in a step. A recording keeps these numbers, and so can play the game again. */
export const Input = defineResource('input', { x: 0, y: 0 });
export const Progress = defineResource('progress', { hasKey: 0, isCaught: 0, hasEscaped: 0 });
export const Player = defineComponent('player', {});
export const Guard = defineComponent('guard', {});

/** The order of play within one step. A system is a plain function of the world. */
export const SYSTEMS = [walk, chase, moveBodies, detectOverlaps, meet];

/** In tiles a second. */
const [PLAYER_SPEED, GUARD_SPEED] = [6, 3.5];

export function createLevel(map: TileMap): TileWorld {
  const world = createTileWorld(map);
  for (const { type, x, y } of map.objects) {
    const size = type === 'guard' ? 1 : 0.7;
    const entity = world.spawn(Body, { x, y, width: size, height: size });
    world.attach(entity, type === 'guard' ? Guard : Player);
    // The player watches layer 1, which has the guards and every tile with a type.
    world.attach(entity, Sensor, type === 'guard' ? { layer: 1 } : { mask: 1 });
  }
  return world;
}

export function describe(world: TileWorld): string {
  const { hasKey, isCaught, hasEscaped } = world.resource(Progress);
  if (isCaught) return 'Caught! Hold R to rewind.';
  if (hasEscaped) return 'You escaped.';
  return hasKey ? 'Now for the door.' : 'Fetch the key.';
}

function walk(world: TileWorld): void {
  for (const player of world.join(Player)) head(world, player, world.resource(Input), PLAYER_SPEED);
}

function chase(world: TileWorld): void {
  const { x, y } = world.store(Body);
  const [player] = world.store(Player).entities;
  const target = { x: x[player], y: y[player] };
  for (const guard of world.join(Guard)) {
    const eye = { x: x[guard], y: y[guard] };
    head(world, guard, vectors.subtract(target, eye), hasLineOfSight(world, eye, target) ? GUARD_SPEED : 0);
  }
}

/** Sets a body's velocity. A diagonal is no faster than a straight line, and all stop once the game is over. */
function head(world: TileWorld, body: number, way: Vector, speed: number): void {
  const { isCaught, hasEscaped } = world.resource(Progress);
  const { x: vx, y: vy } = vectors.scale(way, isCaught || hasEscaped ? 0 : speed / Math.max(vectors.length(way), 1));
  world.attach(body, Body, { vx, vy });
}

function meet(world: TileWorld): void {
  const progress = world.resource(Progress);
  for (const { other, name, column, row } of world.events.of(EnterEvent)) {
    if (world.store(Guard).has(other)) progress.isCaught = 1;
    if (name === 'exit') progress.hasEscaped = 1;
    if (name === 'key') progress.hasKey = 1;
    if (name === 'key' || (name === 'door' && progress.hasKey)) world.grid.setTile(column, row, '.');
  }
}
