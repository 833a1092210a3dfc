import type { BallState } from '../../breakout/game.ts';
import type { World } from '../../breakout/world/world.ts';
import type { CollisionName } from '../../breakout/level/names.ts';
import type { Vector } from '../../math/vector.ts';
import { PALETTE } from '../../picture/palette.ts';
import { type Recording, type Move, pathOf, pathUpTo } from '../recording.ts';
import { isOffFloor, lookAhead, type Probe, probesAround, touchOf, tutorialProbes } from '../probes.ts';
import type { Pen } from './pen.ts';

/** The page's key, in controls.css, has the same colours. */
const INK = {
  ball: { tint: PALETTE.cream, alpha: 0.62 },
  ghost: { tint: PALETTE.cream },
  flown: { tint: PALETTE.sky },
  ahead: { tint: PALETTE.sky, alpha: 0.28 },
  leading: { tint: PALETTE.gold },
  trailing: { tint: PALETTE.steel },
  hollow: { tint: PALETTE.night },
  hit: { tint: PALETTE.red },
  normal: { tint: PALETTE.teal },
};
/** More than this would hide the picture. */
const MOST_CONTACTS = 12;

/** Draws what a system feels its way with. `ball` is where the ball is now, part of the way through `move`. */
const DRAW_FEELERS: Record<CollisionName, (pen: Pen, ball: BallState, move: Move, world: World) => void> = {
  tutorial(pen, ball, move, world) {
    if (move.from === move.to) return drawProbes(pen, probesAround(ball));
    const ahead = lookAhead(world, move);
    pen.line(move.from, ahead, 1, { ...INK.ghost, alpha: 0.5 });
    pen.dashedRing(ahead, ball.radius, INK.ghost);
    drawProbes(pen, tutorialProbes(world, move));
  },
  midpoint: (pen, ball) => drawProbes(pen, probesAround(ball)),
  swept(pen, ball) {
    if (ball.vx !== 0 || ball.vy !== 0) pen.halfRing(ball, ball.radius, { x: ball.vx, y: ball.vy }, INK.leading);
  },
};

/** Draws the balls, their paths and their contacts at a time, which is in steps. */
export function drawRecording(pen: Pen, recording: Recording, time: number): void {
  const step = Math.ceil(time);
  recording.frames.forEach(({ moves }, index) => {
    const ink = index < step ? INK.flown : INK.ahead;
    for (const move of moves) {
      pen.path(pathOf(move), 1.5, ink);
      pen.dot(move.to, 3, ink);
    }
  });
  const earlier = recording.frames
    .slice(0, step)
    .flatMap(({ moves }) => moves.filter(({ bounces }) => bounces.length > 0));
  for (const move of earlier.slice(-MOST_CONTACTS)) drawNormals(pen, recording, move, 0.55);
  for (const move of recording.frames[step].moves) drawMove(pen, recording, move, time % 1 || 1);
}

function drawMove(pen: Pen, recording: Recording, move: Move, share: number): void {
  const {
    system,
    scene: { world },
  } = recording;
  const { cellWidth: width, cellHeight: height } = world.grid;
  const flown = pathUpTo(move, share);
  const ball = ballAtEndOf(flown, move);
  const met = { ...move, bounces: move.bounces.slice(0, flown.length - 2).slice(-MOST_CONTACTS) };

  for (const bounce of met.bounces) {
    if (!isOffFloor(world, bounce))
      pen.box({ x: bounce.column * width, y: bounce.row * height, width, height }, INK.hit);
    if (system !== 'tutorial') pen.ring(bounce, ball.radius, INK.ghost);
  }
  pen.path(flown, 2.5, INK.flown);
  pen.disc(ball, ball.radius, INK.ball);
  pen.stud(ball, 2, INK.flown);
  DRAW_FEELERS[system](pen, ball, move, world);
  drawNormals(pen, recording, met, 1);
  for (const bounce of met.bounces) drawHit(pen, touchOf(system, world, move, bounce));
  pen.pointTo(ball, INK.ghost);
}

/** Within a step, a ball heads the way of the leg that it is on. */
function ballAtEndOf(flown: readonly Vector[], move: Move): BallState {
  const { x, y } = flown[flown.length - 1];
  const [from, to] = pathOf(move).slice(flown.length - 2);
  const isLastLeg = to === move.to;
  return isLastLeg ? { ...move.to, x, y } : { ...move.to, x, y, vx: to.x - from.x, vy: to.y - from.y };
}

function drawNormals(pen: Pen, { system, scene }: Recording, move: Move, alpha: number): void {
  for (const bounce of move.bounces.slice(-MOST_CONTACTS)) {
    const normal = { x: bounce.normalX, y: bounce.normalY };
    pen.arrow(touchOf(system, scene.world, move, bounce), normal, 24, { ...INK.normal, alpha });
  }
}

function drawProbes(pen: Pen, probes: readonly Probe[]): void {
  for (const probe of probes) {
    if (probe.hits) drawHit(pen, probe);
    else pen.stud(probe, 3.5, probe.leads ? INK.leading : INK.trailing);
    if (!probe.hits && !probe.leads) pen.dot(probe, 2, INK.hollow);
  }
}

function drawHit(pen: Pen, at: Vector): void {
  pen.stud(at, 5.5, INK.hit);
  pen.dot(at, 1.8, INK.ghost);
}
