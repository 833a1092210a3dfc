import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import { levelToSvg } from '../../picture/level-svg.ts';
import type { Arcade } from '../arcade.ts';
import { icon } from '../art.ts';
import type { Entry } from '../catalog.ts';
import { formatScore } from '../storage/records.ts';

const MOST_ON_A_PAGE = 6;

interface Page {
  readonly title: string;
  readonly entries: Entry[];
}

/** The levels as pictures, a chapter to a page. */
export function levelMenu(arcade: Arcade): Menu {
  return {
    title: 'Levels',
    className: 'levels',
    items() {
      const { campaign, extras } = arcade.catalog;
      const pages = [...paginate(campaign, (entry) => entry.chapter), ...paginate(extras, () => 'Extras')];
      const next = arcade.nextEntry();
      const cards = (page: Page) => (): HTMLElement =>
        element(
          'div.cards',
          {},
          page.entries.map((entry) => card(arcade, entry, entry === next)),
        );
      return [
        {
          list: pages.map(cards),
          pageSize: 1,
          firstPage: Math.max(
            pages.findIndex((page) => page.entries.some((entry) => entry === next)),
            0,
          ),
          pageTitle: (page) => [pages[page].title, `${page + 1} of ${pages.length}`].filter(Boolean).join(' · '),
        },
      ];
    },
  };
}

function paginate(entries: readonly Entry[], titleOf: (entry: Entry) => string): Page[] {
  const pages: Page[] = [];
  for (const entry of entries) {
    const last = pages.at(-1);
    if (last?.title === titleOf(entry) && last.entries.length < MOST_ON_A_PAGE) last.entries.push(entry);
    else pages.push({ title: titleOf(entry), entries: [entry] });
  }
  return pages;
}

function card(arcade: Arcade, entry: Entry, isNext: boolean): HTMLElement {
  const { level, name } = entry;
  const { score = 0, stars = 0 } = arcade.bestOf(entry) ?? {};
  const picture = level
    ? element('img', { alt: '', src: `data:image/svg+xml,${encodeURIComponent(levelToSvg(level))}` })
    : element('span.faulty', {}, 'Has errors');
  return element(
    'button.by-button.card',
    { 'data-primary': isNext, onclick: () => arcade.playEntry(entry) },
    picture,
    element('span.name', {}, name),
    element('span.record', {}, starsOf(stars), score > 0 && element('span', {}, formatScore(score))),
  );
}

function starsOf(count: number): HTMLElement {
  const stars = [1, 2, 3].map((star) =>
    element('span', { class: star <= count ? 'star lit' : 'star' }, icon('points')),
  );
  return element('span.stars', { role: 'img', 'aria-label': `${count} of 3 stars` }, stars);
}
