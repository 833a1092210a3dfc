import { Autopilot } from '../../src/breakout/autopilot/autopilot.ts';

/** Has the autopilot play a run's present level to its end. */
export function clearLevel(gauntlet) {
  const { run } = gauntlet;
  const pilot = new Autopilot(run.game);
  while (run.game.status === 'playing') run.step(pilot.next());
  return gauntlet;
}

/** Serves and stands in a corner, until the run has so many lives left. */
export function loseLives(gauntlet, livesLeft = 0) {
  while (gauntlet.lives > livesLeft) {
    if (gauntlet.status === 'choosing') gauntlet.choose(gauntlet.offer[0].perk.name);
    gauntlet.run.step({ target: 0, fire: true });
  }
  return gauntlet;
}
