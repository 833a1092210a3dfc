import { defineComponent } from '../../ecs/component.ts';

/** A box, by its centre. `touching` has the sides that were stopped in this step: 1 left, 2 right, 4 top, 8 bottom. */
export const Body = defineComponent('brickyard.body', {
  x: 'f64',
  y: 'f64',
  width: 'f64',
  height: 'f64',
  vx: 'f64',
  vy: 'f64',
  touching: 'u8',
});

/** A body that has it goes where its velocity says, through anything. It stops, pushes and carries the others. */
export const Solid = defineComponent('brickyard.solid', {});
