export { Body, ContactEvent, CrushEvent, Side, Solid } from './body.ts';
export { controlPlatformers, JumpEvent } from './control-platformers.ts';
export { moveBodies } from './move-bodies.ts';
export { addPlatformer, Platformer, type PlatformerTuning } from './platformer.ts';
