import { defineComponent } from '../../ecs/component.ts';

/** A ball that rests on the bat, at `offset` from -1 (its left end) to 1, and will leave at `speed`. */
export const Held = defineComponent('brickyard.held', { offset: 'f64', speed: 'f64' });

/**
 * The player's bat, by its centre. `stepWorld` keeps `fromX`, which is where it stood before this step. Balls and
 * power-ups fall through one that is `faded`.
 */
export const Bat = defineComponent('brickyard.bat', {
  x: 'f64',
  y: 'f64',
  fromX: 'f64',
  width: 'f64',
  height: 'f64',
  speed: 'f64',
  sticky: 'u8',
  faded: 'u8',
});

/**
 * A solid cell, which `world.addTile` makes. `style` is an index into `world.styles`. One that `moves` is not in the
 * grid, and its column and row are those that hold its centre.
 */
export const Tile = defineComponent('brickyard.tile', {
  column: 'i32',
  row: 'i32',
  hits: 'u8',
  style: 'i32',
  hidden: 'u8',
  moves: 'u8',
});

/** On a tile that moves: its centre, its velocity, and which of the level's moving bricks it is. Only read it. */
export const Moving = defineComponent('brickyard.moving', { x: 'f64', y: 'f64', vx: 'f64', vy: 'f64', index: 'i32' });
