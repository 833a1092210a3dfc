import { defineComponent } from './component.ts';

/** A circle in flight. One that `pierces` breaks a tile that can be broken, and flies on. */
export const Ball = defineComponent('brickyard.ball', {
  x: 'f64',
  y: 'f64',
  vx: 'f64',
  vy: 'f64',
  radius: 'f64',
  pierces: 'u8',
});
