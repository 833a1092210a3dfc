import { element } from '../../app/dom.ts';
import type { Screen } from '../../app/screens.ts';
import type { GameFlow } from '../game-flow.ts';
import { mainMenu } from '../menus/main-menu.ts';

/** The main menu, while the autopilot plays one level after another behind it. */
export function titleScreen(flow: GameFlow): Screen {
  const { services, catalog } = flow;
  const slot = element('div.field');
  const root = element('div.gameplay.showcase', {}, slot);
  services.app.ui.prepend(root);
  const menu = mainMenu(flow);
  services.menus.open(menu);
  const stopWatching = flow.installer.updateFound.listen(
    () => services.menus.current === menu && services.menus.refresh(),
  );
  const stopFollowing = catalog.changed.listen(() => services.menus.refresh());

  // The menu does not wait for the game's rules and drawing to be fetched.
  let demonstration: Screen | undefined;
  void services.whenLoaded(import('./demonstration.ts')).then((code) => {
    if (root.isConnected && !flow.hasModFailed)
      flow.catchModFailure(() => (demonstration = code?.demonstrateLevels(flow, slot)));
  });

  return {
    update: (seconds) => demonstration?.update?.(seconds),
    draw: (moment) => demonstration?.draw?.(moment),
    leave() {
      stopFollowing();
      stopWatching();
      demonstration?.leave?.();
      root.remove();
      services.menus.close();
    },
  };
}
