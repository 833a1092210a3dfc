import { element } from '../../app/dom.ts';
import type { Screen } from '../../app/screens.ts';
import type { Arcade } from '../arcade.ts';
import { mainMenu } from '../menus/main-menu.ts';

/** The main menu, while the autopilot plays one level after another behind it. */
export function titleScreen(arcade: Arcade): Screen {
  const { shell, catalog } = arcade;
  const slot = element('div.field');
  const root = element('div.table.showcase', {}, slot);
  shell.app.ui.prepend(root);
  const menu = mainMenu(arcade);
  shell.menus.open(menu);
  const stopWatching = arcade.installer.updateFound.listen(() => shell.menus.current === menu && shell.menus.refresh());
  const stopFollowing = catalog.changed.listen(() => shell.menus.refresh());

  // The menu does not wait for the game's rules and drawing to be fetched.
  let demonstration: Screen | undefined;
  void shell.whenLoaded(import('./demonstration.ts')).then((code) => {
    if (root.isConnected) demonstration = code?.demonstrateLevels(arcade, slot);
  });

  return {
    update: (seconds) => demonstration?.update?.(seconds),
    draw: (moment) => demonstration?.draw?.(moment),
    leave() {
      stopFollowing();
      stopWatching();
      demonstration?.leave?.();
      root.remove();
      shell.menus.close();
    },
  };
}
