import { type Child, element } from '../../app/dom.ts';
import { POWER_UPS } from '../../breakout/power-ups.ts';
import { BRICK_KINDS, type BrickKind, POWER_UP_NAMES } from '../../breakout/level/names.ts';
import { colorOf, PALETTE } from '../../picture/palette.ts';
import { type Art, icon, POWER_UP_COLORS } from '../../play/art.ts';
import { type Brick, describeBrick, hasHits, isSameBrick } from '../model/bricks.ts';
import type { Workbench } from '../model/workbench.ts';
import type { Panel } from './panel.ts';
import { swatchOf } from './swatch.ts';

const KIND_NOTES: Readonly<Record<BrickKind, string>> = {
  plain: 'Breaks when its hits run out.',
  wall: 'Never breaks.',
  armoured: 'Only a piercing ball breaks it. The level is won without it.',
  explosive: 'Breaks the bricks around it.',
  healing: 'Regains its hits when left alone.',
  growing: 'Leaves new bricks around it.',
  hidden: 'Unseen in play until it is hit.',
};
const COLORS = ['red', 'ember', 'gold', 'leaf', 'teal', 'sky', 'violet', 'rose', 'steel', 'cream'] as const;
const HITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];
/** An imported level can have thousands. The rest are a Pick away. */
const MOST_OF_LEGEND = 36;

/** Chooses the brick that the tools lay: its kind, hits, colour and drop, or one that the level has already. */
export function bricksPanel(bench: Workbench, art: Art): Panel {
  const change = (part: Partial<Brick>): void => bench.chooseBrick({ ...bench.choices.brick, ...part });
  const radios: { input: HTMLInputElement; isChosen: (brick: Brick) => boolean }[] = [];

  function option<Key extends keyof Brick>(key: Key, value: Brick[Key], label: string, face: Child): HTMLElement {
    const onclick = (): void => change({ [key]: value });
    const input = element('input', { type: 'radio', name: key, 'aria-label': label, onclick });
    radios.push({ input, isChosen: (brick) => brick[key] === value });
    return element('label.option', { title: label }, input, face);
  }
  const group = (name: string, title: string, ...options: Child[]): HTMLFieldSetElement =>
    element('fieldset', {}, element('legend', {}, title), element('div.options', { class: name }, options));
  const dab = (color: string, ...content: Child[]): HTMLElement =>
    element('span.dab', { style: `background:${color}` }, content);
  const blank = (text: string): HTMLElement => element('span.dab.blank', {}, text);

  const kinds = BRICK_KINDS.map((kind) => {
    const name = kind[0].toUpperCase() + kind.slice(1);
    return option('kind', kind, name, [swatchOf(art, { kind, hits: 1 }), element('span', {}, name)]);
  });
  const note = element('p.note');
  const hits = group(
    'hits',
    'Hits',
    HITS.map((count) => {
      const face = dab(colorOf({ kind: 'plain', hits: count }, count), count);
      return option('hits', count, `${count} ${count > 1 ? 'hits' : 'hit'}`, face);
    }),
  );
  const anyColor = element('input', { type: 'color', 'aria-label': 'Any colour' });
  anyColor.addEventListener('input', () => change({ color: anyColor.value }));
  const anyColorDab = dab('');
  const anyColorOption = element('label.option', { title: 'Any colour' }, anyColor, anyColorDab);
  const colors = [
    option('color', undefined, 'Automatic colour', blank('Auto')),
    COLORS.map((name) => option('color', PALETTE[name], name, dab(PALETTE[name]))),
    anyColorOption,
  ];
  const drops = group(
    'drops',
    'Drops',
    option('drops', undefined, 'Left to chance', blank('Auto')),
    POWER_UP_NAMES.map((name) => {
      const { label, description } = POWER_UPS[name];
      return option('drops', name, `${label}: ${description}`, dab(POWER_UP_COLORS[name], icon(name)));
    }),
  );
  const legend = group('known', 'In this level');
  let known: { brick: Brick; button: HTMLElement }[] = [];

  function showLegend(): void {
    const level = bench.document.reading.sketch?.level;
    const bricks = Object.values(level?.legend ?? {}).slice(0, MOST_OF_LEGEND);
    if (!level || JSON.stringify(bricks) === JSON.stringify(known.map(({ brick }) => brick))) return;
    known = bricks.map((brick) => {
      const title = describeBrick(brick);
      const attributes = { type: 'button', title, 'aria-label': title, onclick: () => bench.chooseBrick(brick) };
      return { brick, button: element('button.option', attributes, swatchOf(art, brick)) };
    });
    legend.lastElementChild?.replaceChildren(...known.map(({ button }) => button));
  }

  return {
    root: element(
      'div.form',
      {},
      group('kinds', 'Kind', kinds),
      note,
      hits,
      group('colors', 'Colour', colors),
      drops,
      legend,
    ),
    refresh() {
      const { brick } = bench.choices;
      for (const { input, isChosen } of radios) input.checked = isChosen(brick);
      const isOwnColor = brick.color !== undefined && !COLORS.some((name) => PALETTE[name] === brick.color);
      anyColor.value = colorOf(brick, brick.hits);
      anyColorDab.style.background = isOwnColor ? anyColor.value : 'var(--rainbow)';
      anyColorOption.classList.toggle('chosen', isOwnColor);
      note.textContent = KIND_NOTES[brick.kind];
      hits.disabled = !hasHits(brick.kind);
      drops.disabled = brick.kind === 'wall';
      drops.firstChild?.replaceWith(
        element('legend', {}, brick.drops ? `Drops: ${POWER_UPS[brick.drops].label}` : 'Drops'),
      );
      showLegend();
      legend.hidden = known.length === 0;
      for (const it of known) it.button.setAttribute('aria-pressed', String(isSameBrick(it.brick, brick)));
    },
  };
}
