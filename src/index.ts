export { Autopilot } from './breakout/autopilot/autopilot.ts';
export { checkLevel, type LevelCheck } from './breakout/check/check-level.ts';
export type { Trial } from './breakout/check/trials.ts';
export { type BallState, type BatState, createGame, type Game } from './breakout/game.ts';
export type { GameOptions, Input } from './breakout/options.ts';
export { readReplay, ReplayError, writeReplay } from './breakout/replay/replay-file.ts';
export { Run } from './breakout/replay/run.ts';
export type { Difficulty } from './breakout/rules/tuning.ts';
export type { Status } from './breakout/rules/game-world.ts';
export {
  type Component,
  defineComponent,
  defineResource,
  type Resource,
} from './ecs/component.ts';
export { Ball, Bat, Held, Tile } from './breakout/world/components.ts';
export type { Events, EventType, GameEvent } from './ecs/events.ts';
export type { Grid } from './ecs/grid.ts';
export type { Contact } from './breakout/world/record.ts';
export { hashWorld, restoreWorld, snapshotWorld } from './ecs/snapshot.ts';
export type { Store } from './ecs/store.ts';
export type { TileStyle } from './breakout/world/style.ts';
export { stepWorld, type System, type World } from './breakout/world/world.ts';
export { createWorld } from './breakout/level/create-world.ts';
export type { LevelFile } from './breakout/level/definition.ts';
export { type ImportedLevel, importLevels } from './import/index.ts';
export type { LegendEntry, Level, LevelBall, LevelBat, LevelRules } from './breakout/level/level.ts';
export type { BrickKind, CollisionName, PowerUpName } from './breakout/level/names.ts';
export { type Inspection, inspectLevel, type LevelSource, parseLevel } from './breakout/level/parse.ts';
export { LevelError, type Problem } from './level/problem.ts';
export { Camera, type FollowMode } from './math/camera.ts';
export { type Projection, isometric, topDown } from './math/projection.ts';
export { Random } from './math/random.ts';
export { clamp } from './math/scalar.ts';
export type { Scaling } from './math/scaling.ts';
export { type Rectangle, type Vector, vectors } from './math/vector.ts';
export type { Color } from './picture/color.ts';
export { levelToSvg } from './breakout/picture/level-svg.ts';
export {
  PixelBuffer,
  type Pixels,
} from './picture/pixel-buffer.ts';
export { pixelsToPng } from './picture/pixels-png.ts';
export { bounceOffBat } from './breakout/world/bounce-off-bat.ts';
export type { CollisionSystem } from './breakout/world/collision.ts';
export { midpoint } from './systems/collision/midpoint.ts';
export { swept } from './systems/collision/swept.ts';
export { tutorial } from './breakout/world/tutorial.ts';
export { damageTile, hitTile } from './breakout/world/damage-tile.ts';
export { loseBalls } from './breakout/world/lose-balls.ts';
