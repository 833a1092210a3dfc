import type { Menu } from '../../app/menus/items.ts';
import type { Arcade, Session } from '../arcade.ts';
import { downloadReplay } from '../files.ts';
import { helpMenu } from './help-menu.ts';
import { settingsMenu } from './settings-menu.ts';

export function pauseMenu({ shell, screens }: Arcade, { run }: Session, restart: () => void): Menu {
  const resume = (): void => shell.menus.close();
  return {
    title: 'Paused',
    className: 'pause',
    onBack: resume,
    items: [
      { label: 'Resume', isPrimary: true, onSelect: resume },
      { label: 'Start again', onSelect: restart },
      { label: 'Settings', menu: () => settingsMenu(shell) },
      { label: 'How to play', menu: () => helpMenu(shell) },
      { label: 'Save replay', onSelect: () => downloadReplay(run) },
      { label: 'Main menu', onSelect: () => screens.go('title') },
    ],
  };
}
