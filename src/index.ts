export { Autopilot } from './breakout/autopilot.ts';
export { checkLevel, type LevelCheck } from './breakout/check/check-level.ts';
export type { Trial } from './breakout/check/trials.ts';
export { type BallState, type BatState, createGame, type Game } from './breakout/game.ts';
export type { GameOptions, Input } from './breakout/options.ts';
export { readReplay, ReplayError, writeReplay } from './breakout/replay/replay-file.ts';
export { Run } from './breakout/replay/run.ts';
export type { Difficulty } from './breakout/tuning.ts';
export type { Status } from './breakout/world.ts';
export {
  type Component,
  defineComponent,
  defineResource,
  type Resource,
} from './ecs/component.ts';
export { Ball, Bat, Held, Tile } from './ecs/components.ts';
export type { Events, EventType, GameEvent } from './ecs/events.ts';
export type { Grid } from './ecs/grid.ts';
export type { Contact } from './ecs/record.ts';
export { hashWorld, restoreWorld, snapshotWorld } from './ecs/snapshot.ts';
export type { Store } from './ecs/store.ts';
export type { TileStyle } from './ecs/style.ts';
export { stepWorld, type System, type World } from './ecs/world.ts';
export { createWorld } from './level/create-world.ts';
export type { LevelFile } from './level/definition.ts';
export { type ImportedLevel, importLevels } from './level/import/index.ts';
export type { LegendEntry, Level, LevelBall, LevelBat, LevelRules } from './level/level.ts';
export type { BrickKind, CollisionName, PowerUpName } from './level/names.ts';
export { type Inspection, inspectLevel, type LevelSource, parseLevel } from './level/parse.ts';
export { LevelError, type Problem } from './level/problem.ts';
export { Camera, type FollowMode } from './math/camera.ts';
export { type Projection, isometric, topDown } from './math/projection.ts';
export { Random } from './math/random.ts';
export { clamp } from './math/scalar.ts';
export type { Scaling } from './math/scaling.ts';
export { type Rectangle, type Vector, vectors } from './math/vector.ts';
export type { Color } from './picture/color.ts';
export { levelToSvg } from './picture/level-svg.ts';
export {
  PixelBuffer,
  type Pixels,
} from './picture/pixel-buffer.ts';
export { pixelsToPng } from './picture/pixels-png.ts';
export { bounceOffBat } from './systems/bounce-off-bat.ts';
export type { CollisionSystem } from './systems/collision/index.ts';
export { midpoint } from './systems/collision/midpoint.ts';
export { swept } from './systems/collision/swept.ts';
export { tutorial } from './systems/collision/tutorial.ts';
export { damageTile, hitTile } from './systems/damage-tile.ts';
export { loseBalls } from './systems/lose-balls.ts';
