import { element } from '../../app/dom.ts';
import type { Screen } from '../../app/screens.ts';
import { Autopilot } from '../../breakout/autopilot/autopilot.ts';
import { createGame, type Game } from '../../breakout/game.ts';
import type { Arcade } from '../arcade.ts';
import { mainMenu } from '../menus/main-menu.ts';
import { FieldView } from '../view/field-view.ts';

/** How long a finished demonstration stays, and how long any may last, in seconds. */
const LINGER = 2;
const LONGEST = 150;

interface Demonstration {
  readonly game: Game;
  readonly pilot: Autopilot;
  readonly view: FieldView;
  secondsLeft: number;
}

/** The main menu, while the autopilot plays one level after another behind it. */
export function titleScreen(arcade: Arcade): Screen {
  const { shell, catalog } = arcade;
  const slot = element('div.field');
  const root = element('div.table.showcase', {}, slot);
  shell.app.ui.prepend(root);
  shell.menus.open(mainMenu(arcade));
  const stopFollowing = catalog.changed.listen(() => shell.menus.refresh());

  let turn = Math.max(
    catalog.campaign.findIndex((entry) => entry === arcade.nextEntry()),
    0,
  );
  function demonstrate(): Demonstration | undefined {
    for (const _ of catalog.campaign) {
      const { level } = catalog.campaign[turn++ % catalog.campaign.length];
      if (!level) continue;
      const game = createGame(level, { seed: turn });
      return { game, pilot: new Autopilot(game), view: new FieldView(shell, game, slot), secondsLeft: LONGEST };
    }
    return undefined;
  }
  let shown = demonstrate();

  return {
    update(seconds) {
      if (!shown) return;
      const { game, pilot, view } = shown;
      const moves = !shell.settings.isMotionReduced;
      view.beforeStep(moves && game.status === 'playing');
      if (!moves) return;
      game.step(pilot.next());
      view.afterStep();
      shown.secondsLeft = Math.min(shown.secondsLeft - seconds, game.status === 'playing' ? LONGEST : LINGER);
      if (shown.secondsLeft > 0) return;
      view.destroy();
      shown = demonstrate();
    },
    draw: (moment) => shown?.view.draw(moment),
    leave() {
      stopFollowing();
      shown?.view.destroy();
      root.remove();
      shell.menus.close();
    },
  };
}
