import { defineComponent } from '../ecs/component.ts';

/** A falling power-up. `name` is an index into `POWER_UP_NAMES`. */
export const Drop = defineComponent('brickyard.drop', { x: 'f64', y: 'f64', name: 'u8' });
export const DROP_SIZE = { width: 1.9, height: 1.15 } as const;

/** A bolt from the gun, flying straight up. */
export const Shot = defineComponent('brickyard.shot', { x: 'f64', y: 'f64' });

/** A cell where a blast goes off, or a brick grows, in the step `due`. */
export const Fuse = defineComponent('brickyard.fuse', { column: 'i32', row: 'i32', due: 'f64' });
export const Sprout = defineComponent('brickyard.sprout', { column: 'i32', row: 'i32', due: 'f64' });

/** On a healing brick that has lost hits: the step in which it regains one. */
export const Wound = defineComponent('brickyard.wound', { due: 'f64' });

/** On a ball: the step in which it last met anything but a wall. */
export const Idle = defineComponent('brickyard.idle', { since: 'f64' });
