import { createTileWorld, defineComponent, parseMap } from 'brickyard';

export const Place = defineComponent('place', { x: 'f64', y: 'f64' });
export const Speed = defineComponent('speed', { vx: 'f64' });
export const Asleep = defineComponent('asleep', {});

export const emptyWorld = (options) => createTileWorld(parseMap(['#...', '....']), options);
