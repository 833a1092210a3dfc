import type { BreakoutWorld } from './game-world.ts';

/** Scales every ball's speed whenever the difficulty, the speed-up, a power-up or the boost key changes the pace. */
export function paceBalls({ balls, held, progress, tuning, effects, input }: BreakoutWorld): void {
  const pace =
    tuning.ballSpeed *
    (1 + Math.min(progress.streak * tuning.speedUpPerBrick, tuning.mostSpeedUp)) *
    (effects.fast > 0 ? tuning.fastBall : 1) *
    (effects.slow > 0 ? tuning.slowBall : 1) *
    (input.boost ? tuning.boostSpeed : 1);
  if (pace === progress.pace) return;
  const change = pace / progress.pace;
  progress.pace = pace;
  const { entities } = balls;
  for (let index = 0; index < entities.length; index++) {
    const ball = entities[index];
    balls.vx[ball] *= change;
    balls.vy[ball] *= change;
    if (held.has(ball)) held.speed[ball] *= change;
  }
}
