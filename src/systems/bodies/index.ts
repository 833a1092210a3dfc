export { Body, ContactEvent, CrushEvent, Sensor, Side, Solid } from './body.ts';
export { collideBalls } from './collide-balls.ts';
export { controlPlatformers, JumpEvent } from './control-platformers.ts';
export { detectOverlaps } from './detect-overlaps.ts';
export { moveBodies } from './move-bodies.ts';
export { addPlatformer, Platformer, type PlatformerTuning } from './platformer.ts';
export { EnterEvent, LeaveEvent } from './report-overlaps.ts';
