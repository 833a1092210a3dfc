// The part of the package's entry that mods build on. Our own bricks and power-ups may import nothing else.
export { Ball } from '../../ecs/ball.ts';
export { type Component, defineComponent, defineResource, type Resource } from '../../ecs/component.ts';
export { defineEvent, type EventDefinition, type GameEvent } from '../../ecs/events.ts';
export { clamp } from '../../math/scalar.ts';
export { type Vector, vectors } from '../../math/vector.ts';
export type { BreakoutWorld, Modifiers } from '../rules/breakout-world.ts';
export { releaseBall } from '../rules/serve-balls.ts';
export { turnBall } from '../rules/turn-ball.ts';
export { Bat, Held, Tile } from '../world/components.ts';
export { damageTile } from '../world/damage-tile.ts';
export { defineMod, ModError } from './define-mod.ts';
export type { Brick, Cue, Mod, ModSystem, Pen, PowerUp } from './mod.ts';
