import { element } from '../../app/dom.ts';
import type { Menu, MenuItem } from '../../app/menus/items.ts';
import type { Difficulty } from '../../breakout/rules/tuning.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { Arcade } from '../arcade.ts';
import type { Shell } from '../shell.ts';
import { listByDate } from '../storage/slots.ts';

const LOGO = ['BRICK', 'YARD'];
const LOGO_COLORS = [
  PALETTE.ember,
  PALETTE.gold,
  PALETTE.leaf,
  PALETTE.teal,
  PALETTE.sky,
  PALETTE.rose,
  PALETTE.violet,
];

type SubmenuMaker = (menus: typeof import('./on-demand.ts')) => Menu;

export function mainMenu(arcade: Arcade): Menu {
  const { shell, catalog } = arcade;
  const { title, extras } = catalog.shelf;
  // A game that an author built from their own levels is theirs, and does not point to our tools.
  const isOurs = extras.length > 0;
  const submenu = (make: SubmenuMaker) => (): void => void openSubmenu(shell, make);
  return {
    title,
    className: isOurs ? 'main ours' : 'main',
    items() {
      const [latest] = listByDate(arcade.savedGames);
      const next = arcade.nextEntry();
      return [
        isOurs && logo(),
        latest && {
          label: 'Continue',
          detail: latest.saved.name,
          isPrimary: true,
          onSelect: () => void arcade.resume(latest),
        },
        next && { label: 'Play', detail: next.name, isPrimary: !latest, onSelect: () => void arcade.playEntry(next) },
        { label: 'Levels', onSelect: submenu(({ levelMenu }) => levelMenu(arcade)) },
        ...catalog.extras
          .filter(({ level }) => level?.bat === false)
          .map((entry) => ({ label: entry.name, onSelect: () => void arcade.playEntry(entry) })),
        (isOurs || catalog.shelf.isLive) && { label: 'Level editor', href: 'editor.html' },
        { label: 'Settings', onSelect: submenu(({ settingsMenu }) => settingsMenu(shell)) },
        { label: 'How to play', onSelect: submenu(({ helpMenu }) => helpMenu(shell)) },
        { label: 'More', onSelect: submenu(({ moreMenu }) => moreMenu(arcade, isOurs)) },
        difficultyChoice(shell),
        arcade.installer.hasUpdate && updateNotice(arcade),
      ] satisfies MenuItem[];
    },
  };
}

async function openSubmenu(shell: Shell, make: SubmenuMaker): Promise<void> {
  const from = shell.menus.current;
  const menus = await shell.whenLoaded(import('./on-demand.ts'));
  if (menus && shell.menus.current === from) shell.menus.push(make(menus));
}

function difficultyChoice(shell: Shell): MenuItem {
  return {
    label: 'Difficulty',
    options: { easy: 'Easy', normal: 'Normal', hard: 'Hard' },
    chosen: shell.settings.difficulty,
    onChoose(difficulty) {
      shell.preferences.change({ difficulty: difficulty as Difficulty });
      shell.menus.refresh();
    },
  };
}

function updateNotice({ shell, installer }: Arcade): HTMLElement {
  const onclick = (): void => installer.update(() => shell.menus.say('Close the game’s other tabs first.'));
  return element('button.by-button.update', { onclick }, 'A new version is ready.', ' ', element('u', {}, 'Update'));
}

/** The name, a letter on each brick, laid as a wall is. */
function logo(): HTMLElement {
  let laid = 0;
  const brick = (letter: string): HTMLElement =>
    element('span', {
      style: `--color:${LOGO_COLORS[laid % LOGO_COLORS.length]};--turn:${laid++}`,
      'data-letter': letter,
    });
  return element(
    'div.logo',
    { 'aria-hidden': 'true' },
    LOGO.map((word) => element('div', {}, Array.from(word, brick))),
  );
}
