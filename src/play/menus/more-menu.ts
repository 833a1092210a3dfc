import type { Menu } from '../../app/menus/items.ts';
import type { Arcade } from '../arcade.ts';
import { openFile } from '../files.ts';
import { savedGamesMenu } from './saved-games-menu.ts';

export function moreMenu(arcade: Arcade, isOurs: boolean): Menu {
  return {
    title: 'More',
    items: [
      { label: 'Saved games', menu: () => savedGamesMenu(arcade) },
      { label: 'Watch a replay file', onSelect: () => void openFile(arcade.shell, (text) => arcade.watch(text)) },
      isOurs && { label: 'Collision lab', href: 'lab.html' },
      isOurs && { label: 'Toolkit examples', href: 'examples/index.html' },
      { label: 'Credits and licences', href: 'notices.txt' },
    ],
  };
}
