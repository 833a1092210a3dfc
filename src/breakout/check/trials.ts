import { Autopilot } from '../autopilot/autopilot.ts';
import { createGame, type Game } from '../game.ts';
import type { Level } from '../level/level.ts';
import type { ModOptions } from '../mods/built-in.ts';
import type { BreakoutWorld } from '../rules/breakout-world.ts';

/** One game that the autopilot played. */
export interface Trial {
  readonly seed: number;
  /** `unfinished` is a game that ran out of time, or that was too much work to play to its end. */
  readonly outcome: 'won' | 'lost' | 'unfinished';
  /** Of game time. */
  readonly seconds: number;
  readonly livesLost: number;
  readonly bricksLeft: number;
}

const SEEDS = [1, 2, 3];
/** Of game time. */
const MOST_SECONDS = 20 * 60;
/**
 * What one level may cost, in units of about one cell looked at. Work is counted and never timed, so that a level gets
 * the same report on every machine.
 */
const MOST_WORK = 4e8;
const WORK = { step: 60, ball: 2, event: 100, tile: 400, object: 4 };
/** The autopilot follows this many balls at most. */
const WATCHED_BALLS = 32;

/** Has the autopilot play a level with several seeds, and calls `watch` after each step. */
export function playTrials(level: Level, watch: (world: BreakoutWorld) => void, { mods }: ModOptions = {}): Trial[] {
  const budget = { left: MOST_WORK };
  const trials: Trial[] = [];
  // With no bat nothing is left to chance, and every seed gives the same game.
  for (const seed of level.bat ? SEEDS : SEEDS.slice(0, 1)) {
    const game = createGame(level, { seed, mods });
    const before = budget.left;
    play(game, budget, watch);
    const { steps, hz, progress, bricksLeft } = game.world;
    const outcome = game.status === 'playing' ? 'unfinished' : game.status;
    trials.push({ seed, outcome, seconds: Math.round(steps / hz), livesLost: progress.livesLost, bricksLeft });
    if (budget.left < before - budget.left) break;
  }
  return trials;
}

function play(game: Game, budget: { left: number }, watch: (world: BreakoutWorld) => void): void {
  const { world, level } = game;
  const { grid, balls, events } = world;
  const autopilot = new Autopilot(game);
  const side = Math.min(grid.cellWidth, grid.cellHeight);
  const radius = balls.entities.reduce((most, ball) => Math.max(most, balls.radius[ball]), 0);
  const speed = level.balls.reduce((most, ball) => Math.max(most, ball.speed), level.rules.speed);
  const cellsCovered = (1 + (2 * radius) / grid.cellWidth) * (1 + (2 * radius) / grid.cellHeight);
  const toMeet = (world.moving.count + (level.objects?.length ?? 0)) * WORK.object;
  const toFly = WORK.ball + toMeet + (cellsCovered * speed * world.dt) / side + (2 * radius < side ? 0 : cellsCovered);
  const toForesee = level.bat ? cellsCovered * (grid.columns + grid.rows) + 14 * toMeet : 0;

  budget.left -= world.tiles.count * WORK.tile;
  while (game.status === 'playing' && world.steps < MOST_SECONDS * world.hz) {
    // Paid in advance, since one step of a swarm can be more than the whole budget.
    budget.left -= WORK.step + balls.count * toFly + events.count * WORK.event;
    if (events.count > 0 || world.steps % 32 === 0) budget.left -= Math.min(balls.count, WATCHED_BALLS) * toForesee;
    if (budget.left < 0) return;
    game.step(autopilot.next());
    watch(world);
  }
}
