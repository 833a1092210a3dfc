import { type Child, element } from '../../app/dom.ts';
import { type Gauntlet, STAGES } from '../../gauntlet/index.ts';
import { formatTime } from '../../text/words.ts';
import { formatScore } from '../score.ts';
import { perkStrip } from './perk-elements.ts';

/** How far a run came, its score and its perks. */
export function runSummary(gauntlet: Gauntlet, remark?: Child): HTMLElement {
  const { status, stage, score, runs } = gauntlet;
  const cleared = runs.filter(({ game }) => game.status === 'won').length;
  const steps = Array.from({ length: STAGES }, (_, index) => element('span', { class: index < cleared && 'lit' }));
  const reach =
    status === 'won' ? 'Beat the boss' : stage + 1 === STAGES ? 'Met the boss' : `Level ${stage + 1} of ${STAGES}`;
  const seconds = runs.reduce((sum, { game }) => sum + game.world.playTime, 0);
  return element(
    'div.summary',
    {},
    element('div.stages', { 'aria-hidden': 'true' }, steps),
    element('div.total', {}, element('span.spoken', {}, 'Score '), formatScore(score)),
    element('p', {}, `${reach} · Time ${formatTime(seconds)}`, ' ', remark && element('strong', {}, remark)),
    perkStrip(gauntlet),
  );
}
