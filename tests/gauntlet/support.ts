import { Held } from 'brickyard';
import { ModelPlayer, SKILLS } from '../../scripts/balance/model-player.ts';
import { FUSIONS, PERKS } from '../../src/gauntlet/index.ts';

export const perkNamed = (name) => [...PERKS, ...FUSIONS].find((perk) => perk.name === name);

/** Has the model play a run for so many steps, or to its end. It takes a fusion if it can, or else the first perk. */
export function playGauntlet(gauntlet, steps = Infinity, skill = SKILLS.good) {
  while (steps > 0 && gauntlet.status !== 'won' && gauntlet.status !== 'lost') {
    const { offer } = gauntlet;
    if (offer.length > 0) gauntlet.choose((offer.find(({ fusion }) => fusion) ?? offer[0]).perk.name);
    const player = new ModelPlayer(gauntlet.run.game, gauntlet.stage, skill);
    for (; steps > 0 && gauntlet.status === 'playing'; steps--) gauntlet.run.step(player.next());
  }
  return gauntlet;
}

/** Puts the first ball in flight from a place. */
export function placeBall({ world }, values) {
  const [ball] = world.balls.entities;
  if (world.held.has(ball)) world.detach(ball, Held);
  for (const [field, value] of Object.entries({ vx: 0, vy: 0, ...values })) world.balls[field][ball] = value;
}
