import { type Child, element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import { type Gauntlet, type Offer, STAGES } from '../../gauntlet/index.ts';
import { formatScore } from '../score.ts';
import { listLabels, parentsOf, partnersOf, perkBadge, perkRow, perkStrip } from './perk-elements.ts';

/** The choice of one perk in three, between two levels. */
export function choiceMenu(gauntlet: Gauntlet, choose: (name: string) => void, more: Menu): Menu {
  const { stage, lives, score, offer } = gauntlet;
  const next = stage + 2 === STAGES ? 'The boss is next' : `Level ${stage + 2} of ${STAGES} is next`;
  const card = (it: Offer): HTMLElement =>
    element(
      'button.by-button.offer',
      { class: it.fusion && 'fusing', style: `--color:${it.perk.color}`, onclick: () => choose(it.perk.name) },
      perkRow(it.perk, ' ', fusionNote(gauntlet, it)),
    );
  return {
    title: 'Choose a perk',
    text: `${next} · ${formatScore(score)} points · ${lives} ${lives === 1 ? 'life' : 'lives'}`,
    className: 'choice',
    items: [element('div.offers', {}, offer.map(card)), perkStrip(gauntlet), { label: 'Options', menu: more }],
  };
}

/** What taking a perk makes at once, or else what it could fuse with later in this run. */
function fusionNote({ unlocked, stage }: Gauntlet, { perk, fusion }: Offer): Child {
  if (fusion) {
    const others = parentsOf(fusion).filter((parent) => parent !== perk);
    const name = element('strong', {}, perkBadge(fusion), `With ${listLabels(others, '')}: ${fusion.label}`);
    return element('span.fusion', {}, name, ' ', fusion.description);
  }
  const partners = partnersOf(perk).filter(({ name }) => unlocked.includes(name));
  const isLastChoice = stage + 2 === STAGES;
  return partners.length > 0 && !isLastChoice && element('span.note', {}, `Fuses with ${listLabels(partners, ' or ')}`);
}
