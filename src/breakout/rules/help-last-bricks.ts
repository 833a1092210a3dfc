import type { GameEvent } from '../../ecs/events.ts';
import { Flight } from '../../ecs/flight.ts';
import type { PowerUpName } from '../level/names.ts';
import { cos, DEGREE, sin } from '../../math/trig.ts';
import { lengthOf } from '../../math/vector.ts';
import { castCircle } from '../../systems/collision/cast-circle.ts';
import type { GameWorld } from './game-world.ts';

const GIFTS: readonly PowerUpName[] = ['gun', 'piercing', 'multiball', 'explosive'];
/** How far above the bat a gift appears. */
const GIFT_HEIGHT = 7;
/** With more bricks than this, one is never far from a ball's path, and looking through them all would be slow. */
const MOST_TO_AIM_AT = 60;

const sight = new Flight();

/** When few bricks are left or none has been hit for a while, shows hidden ones, lets gifts fall and leans bounces. */
export function helpLastBricks(world: GameWorld): void {
  const { progress, tuning, events } = world;
  if (world.held.count === world.balls.count) progress.hitAt = progress.giftAt = world.steps;
  const drought = world.stepsIn(tuning.droughtTime);
  const isDry = world.steps - progress.hitAt > drought;
  // A level that has only ever had a few bricks is played as it was drawn, until it runs dry.
  const isEnding = world.bricksLeft <= tuning.lastBricks && progress.broken > tuning.lastBricks;
  if (world.bricksLeft === 0 || !(isDry || isEnding)) {
    // The wait for a gift runs from the last hit, and through all of an ending.
    progress.giftAt = progress.hitAt;
    return;
  }

  if (world.steps - progress.giftAt > drought) giveGift(world);
  if (!progress.hasShownHidden) showHiddenBricks(world);
  if (world.bricksLeft > MOST_TO_AIM_AT) return;
  for (let index = 0; index < events.count; index++) {
    const event = events.at(index);
    if (event.type === 'bounce' && world.balls.has(event.ball)) leanTowardBrick(world, event);
  }
}

function giveGift(world: GameWorld): void {
  const { bats } = world;
  if (bats.count === 0) return;
  const bat = bats.entities[0];
  world.progress.giftAt = world.steps;
  world.drop(world.random.pick(GIFTS), bats.x[bat], Math.max(bats.y[bat] - GIFT_HEIGHT, 0));
}

/** Heads a ball for the brick in plain sight that is nearest to its course, if that is only a lean away. */
function leanTowardBrick(world: GameWorld, { ball }: GameEvent): void {
  const { balls, tiles, moving, grid, tuning } = world;
  sight.startFrom(world, ball);
  const { vx, vy } = sight;
  const speed = lengthOf(vx, vy);
  let bestAlignment = cos(tuning.mostLean * DEGREE);
  for (const tile of tiles.entities) {
    if (!world.isBreakable(tile)) continue;
    const moves = tiles.moves[tile] === 1;
    // A moving brick is aimed at where it will be.
    const lead = moves ? lengthOf(moving.x[tile] - sight.x, moving.y[tile] - sight.y) / speed : 0;
    const toX =
      (moves ? moving.x[tile] + moving.vx[tile] * lead : (tiles.column[tile] + 0.5) * grid.cellWidth) - sight.x;
    const toY = (moves ? moving.y[tile] + moving.vy[tile] * lead : (tiles.row[tile] + 0.5) * grid.cellHeight) - sight.y;
    const distance = lengthOf(toX, toY);
    const alignment = (toX * vx + toY * vy) / (distance * speed);
    if (!(alignment > bestAlignment) || Math.abs(toY) < distance * sin(tuning.flattestAngle * DEGREE)) continue;
    sight.vx = (toX / distance) * speed;
    sight.vy = (toY / distance) * speed;
    sight.time = distance / speed;
    if (castCircle(grid, sight) ? grid.entityAt(sight.column, sight.row) !== tile : !moves) continue;
    bestAlignment = alignment;
    balls.vx[ball] = sight.vx;
    balls.vy[ball] = sight.vy;
  }
}

function showHiddenBricks({ tiles, grid, progress }: GameWorld): void {
  progress.hasShownHidden = 1;
  for (const tile of tiles.entities) {
    if (!tiles.hidden[tile]) continue;
    tiles.hidden[tile] = 0;
    grid.markChanged(tiles.column[tile], tiles.row[tile]);
  }
}
