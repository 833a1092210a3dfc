import type { System } from '../world/world.ts';
import { bounceOffBat } from '../world/bounce-off-bat.ts';
import type { CollisionSystem } from '../world/collision.ts';
import { loseBalls } from '../world/lose-balls.ts';
import { moveBat } from './move-bat.ts';
import { serveBalls } from './serve-balls.ts';
import { applyEffects, expireEffects } from './apply-effects.ts';
import { catchPowerUps, dropPowerUps } from './drop-power-ups.ts';
import { explodeBricks } from '../bricks/explosive.ts';
import { fireGun, moveShots } from '../power-ups/gun.ts';
import { growBricks } from '../bricks/growing.ts';
import { healBricks } from '../bricks/healing.ts';
import { helpLastBricks } from './help-last-bricks.ts';
import { judgeLevel } from './judge-level.ts';
import { keepBallsLively } from './keep-balls-lively.ts';
import { paceBalls } from './pace-balls.ts';
import { scoreHits } from './score-hits.ts';
import type { BreakoutWorld } from './game-world.ts';

/** The order of play within one step. */
export function scheduleWithBat(collide: CollisionSystem): System<BreakoutWorld>[] {
  return [
    expireEffects,
    applyEffects,
    paceBalls,
    moveBat,
    serveBalls,
    fireGun,
    collide,
    bounceOffBat,
    moveShots,
    explodeBricks,
    healBricks,
    growBricks,
    scoreHits,
    dropPowerUps,
    catchPowerUps,
    keepBallsLively,
    helpLastBricks,
    loseBalls,
    judgeLevel,
  ];
}

/** With no bat there is pure physics: bricks are still what they are, but nothing speeds, turns or arms a ball. */
export function scheduleWithoutBat(collide: CollisionSystem): System<BreakoutWorld>[] {
  return [collide, explodeBricks, healBricks, growBricks, scoreHits, loseBalls, judgeLevel];
}
