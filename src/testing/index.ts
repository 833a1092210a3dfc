export type { Heading, SceneMatchers } from './checks.ts';
export { type FuzzOptions, type FuzzResult, fuzzCollision } from './fuzz/fuzz-collision.ts';
export { createMatchers, expectScene, matchers } from './matchers.ts';
export type { SceneEvent } from './recorder.ts';
export type { Guarantee } from './rules.ts';
export { type Scene, type SceneOptions, scene } from './scene.ts';
export type { SceneBall } from './scene-level.ts';
export { type CaseResult, checkCollision, testCollision } from './suite/check-collision.ts';
export type { CheckOptions } from './scenario.ts';
