import { pageMods } from '../page-mods.ts';
import { element } from '../../app/dom.ts';
import type { Menu, MenuItem } from '../../app/menus/items.ts';
import { readReplay } from '../../breakout/replay/replay-file.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { Arcade } from '../arcade.ts';
import { openFile } from '../files.ts';
import { listByDate } from '../storage/slots.ts';
import { helpMenu } from './help-menu.ts';
import { savedGamesMenu } from './saved-games-menu.ts';
import { difficultyChoice, settingsMenu } from './settings-menu.ts';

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

export function mainMenu(arcade: Arcade): Menu {
  const { shell, catalog } = arcade;
  const { title, extras } = catalog.shelf;
  // A game that an author built from their own levels is theirs, and does not point to our tools.
  const isOurs = extras.length > 0;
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
          onSelect: () => arcade.resume(latest),
        },
        next && { label: 'Play', detail: next.name, isPrimary: !latest, onSelect: () => arcade.playEntry(next) },
        { label: 'Levels', onSelect: () => void openLevels(arcade) },
        ...catalog.extras
          .filter(({ level }) => level?.bat === false)
          .map((entry) => ({ label: entry.name, onSelect: () => arcade.playEntry(entry) })),
        (isOurs || catalog.shelf.isLive) && { label: 'Level editor', href: 'editor.html' },
        { label: 'Settings', menu: () => settingsMenu(shell) },
        { label: 'How to play', menu: () => helpMenu(shell) },
        { label: 'More', menu: moreMenu(arcade, isOurs) },
        difficultyChoice(shell),
      ] satisfies MenuItem[];
    },
  };
}

/** The code that draws the levels' pictures is fetched on demand. */
async function openLevels(arcade: Arcade): Promise<void> {
  const { menus } = arcade.shell;
  const from = menus.current;
  try {
    const { levelMenu } = await import('./level-menu.ts');
    if (menus.current === from) menus.push(levelMenu(arcade));
  } catch {
    menus.say('The list of levels cannot be loaded. Reload the page.');
  }
}

function moreMenu(arcade: Arcade, isOurs: boolean): Menu {
  const { shell, screens } = arcade;
  const watch = (text: string): void => screens.go('replay', readReplay(text, pageMods), () => screens.go('title'));
  return {
    title: 'More',
    items: [
      { label: 'Saved games', menu: () => savedGamesMenu(arcade) },
      { label: 'Watch a replay file', onSelect: () => void openFile(shell, watch) },
      isOurs && { label: 'Collision lab', href: 'lab.html' },
      isOurs && { label: 'Toolkit examples', href: 'examples/index.html' },
      { label: 'Credits and licences', href: 'notices.txt' },
    ],
  };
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
