import {
  addPlatformer,
  Body,
  controlPlatformers,
  createTileWorld,
  defineResource,
  detectOverlaps,
  EnterEvent,
  moveBodies,
  Platformer,
  Sensor,
  type TileMap,
  type TileWorld,
} from 'brickyard';

/** What the player does in a step. A recording keeps these numbers, and so can play the game again. */
export const Input = defineResource('input', { move: 0, jump: 0, drop: 0 });
export const Score = defineResource('score', { coins: 0 });

/** The order of play within one step. A system is a plain function of the world. */
export const SYSTEMS = [steer, controlPlatformers, moveBodies, detectOverlaps, collectCoins];

export function createLevel(map: TileMap): TileWorld {
  const world = createTileWorld(map);
  for (const { x, y } of map.objects.filter(({ type }) => type === 'player')) {
    const player = world.spawn(Body, { x, y, width: 0.75, height: 1 });
    addPlatformer(world, player, { runSpeed: 8, jumpHeight: 3.25 });
    // Tiles that have a type are on layer 1, so this tells the player of coins.
    world.attach(player, Sensor, { mask: 1 });
  }
  return world;
}

function steer(world: TileWorld): void {
  for (const player of world.join(Platformer)) world.attach(player, Platformer, world.resource(Input));
}

function collectCoins(world: TileWorld): void {
  for (const { name, column, row } of world.events.of(EnterEvent)) {
    if (name !== 'coin') continue;
    world.grid.setTile(column, row, '.');
    world.resource(Score).coins++;
  }
}
