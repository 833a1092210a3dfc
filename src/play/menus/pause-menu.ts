import type { Menu } from '../../app/menus/items.ts';
import type { Arcade, Session } from '../arcade.ts';
import { downloadReplay } from '../files.ts';
import { toShareFragment } from '../share-link.ts';
import { helpMenu } from './help-menu.ts';
import { settingsMenu } from './settings-menu.ts';

export function pauseMenu({ shell, screens, catalog }: Arcade, { run, path }: Session, restart: () => void): Menu {
  const served = catalog.shelf.isLive ? catalog.find(path) : undefined;
  const resume = (): void => shell.menus.close();
  return {
    title: 'Paused',
    className: 'pause',
    onBack: resume,
    items: [
      { label: 'Resume', isPrimary: true, onSelect: resume },
      { label: 'Start again', onSelect: restart },
      served && { label: 'Edit this level', onSelect: () => void edit(served.source.text) },
      { label: 'Settings', menu: () => settingsMenu(shell) },
      { label: 'How to play', menu: () => helpMenu(shell) },
      { label: 'Save replay', onSelect: () => downloadReplay(run) },
      { label: 'Main menu', onSelect: () => screens.go('title') },
    ],
  };
}

async function edit(text: string): Promise<void> {
  location.assign(`editor.html${await toShareFragment(text)}`);
}
