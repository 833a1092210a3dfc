import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import { type Career, FUSIONS, type Gauntlet, PERKS, type Perk, unlockedBy, unlockOf } from '../../gauntlet/index.ts';
import { heldPerks, listLabels, parentsOf, perkRow, unlockMeter } from './perk-elements.ts';

/** A page must fit a phone, since a gamepad cannot scroll one. A row with a goal or a recipe is taller. */
const [PAGE_SIZE, TALL_PAGE_SIZE] = [6, 4];

/** Every perk: those that the player has, then the locked ones with their goals, then the fusions. */
export function allPerksMenu(career: Career): Menu {
  const unlocked = unlockedBy(career);
  const locked = PERKS.filter(({ name }) => !unlocked.includes(name));
  const lockedRow = (perk: Perk): HTMLElement => {
    const unlock = unlockOf(perk, career);
    const row = perkRow(perk, ' ', unlock && unlockMeter(unlock));
    row.classList.add('locked');
    return row;
  };
  return perksMenu('Perks', {
    Unlocked: PERKS.filter((perk) => !locked.includes(perk)).map(describe),
    Locked: locked.map(lockedRow),
    Fusions: FUSIONS.map(describe),
  });
}

export function heldPerksMenu(gauntlet: Gauntlet): Menu {
  return perksMenu('Your perks', { 'In force': heldPerks(gauntlet).map(describe) });
}

function describe(perk: Perk): HTMLElement {
  return perkRow(perk, ' ', perk.fuses && element('span.note', {}, listLabels(parentsOf(perk), ' + ')));
}

function perksMenu(title: string, groups: Record<string, HTMLElement[]>): Menu {
  const pages = Object.entries(groups).flatMap(([name, rows]) => {
    const size = rows.every((row) => row.querySelector('.goal, .note')) ? TALL_PAGE_SIZE : PAGE_SIZE;
    return Array.from({ length: Math.ceil(rows.length / size) }, (_, page) => ({
      name,
      rows: element('div.perks', {}, rows.slice(page * size, (page + 1) * size)),
    }));
  });
  const pageTitle = (page: number): string => `${pages[page].name} · page ${page + 1} of ${pages.length}`;
  // Once the menu is shown, the focus moves on from its first button, which leads back to the last page.
  queueMicrotask(() =>
    pages[0]?.rows.closest('.by-list')?.querySelector<HTMLElement>('[aria-label="Next page"]')?.focus(),
  );
  return { title, className: 'perk-list', items: [{ list: pages.map(({ rows }) => rows), pageSize: 1, pageTitle }] };
}
