import type { System } from '../ecs/world.ts';
import { bounceOffBat } from '../systems/bounce-off-bat.ts';
import type { CollisionSystem } from '../systems/collision/index.ts';
import { loseBalls } from '../systems/lose-balls.ts';
import { moveBat } from '../systems/move-bat.ts';
import { serveBalls } from '../systems/serve-balls.ts';
import { applyEffects, expireEffects } from './systems/apply-effects.ts';
import { catchPowerUps, dropPowerUps } from './systems/drop-power-ups.ts';
import { explodeBricks } from './systems/explode-bricks.ts';
import { fireGun, moveShots } from './systems/fire-gun.ts';
import { growBricks } from './systems/grow-bricks.ts';
import { healBricks } from './systems/heal-bricks.ts';
import { helpLastBricks } from './systems/help-last-bricks.ts';
import { judgeLevel } from './systems/judge-level.ts';
import { keepBallsLively } from './systems/keep-balls-lively.ts';
import { paceBalls } from './systems/pace-balls.ts';
import { scoreHits } from './systems/score-hits.ts';
import type { BreakoutWorld } from './world.ts';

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
