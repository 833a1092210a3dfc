import type { Menu } from '../../app/menus/items.ts';
import type { Services } from '../services.ts';

/** For so many milliseconds, a press was still meant for the game. */
const GUARD = 700;

/** Opens a menu over a game that has just ended. At first it takes no presses, or a last shot would choose in it. */
export function openGuarded({ menus }: Services, menu: Menu): void {
  menus.open(menu);
  const focused = document.activeElement;
  const dialog = focused?.closest<HTMLElement>('[role=dialog]');
  if (!dialog || !(focused instanceof HTMLElement)) return;
  focused.blur();
  dialog.inert = true;
  setTimeout(() => {
    dialog.inert = false;
    focused.focus();
  }, GUARD);
}
