import { pageMods } from '../page-mods.ts';
import type { Screen } from '../../app/screens.ts';
import { Autopilot } from '../../breakout/autopilot/autopilot.ts';
import { createGame, type Game } from '../../breakout/game.ts';
import type { GameFlow } from '../game-flow.ts';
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

/** The autopilot plays one level after another, in the place that an element holds free. */
export function demonstrateLevels(flow: GameFlow, slot: HTMLElement): Screen {
  const { services, catalog } = flow;
  let turn = Math.max(
    catalog.campaign.findIndex((entry) => entry === flow.nextEntry()),
    0,
  );
  function demonstrate(): Demonstration | undefined {
    for (const _ of catalog.campaign) {
      const { level } = catalog.campaign[turn++ % catalog.campaign.length];
      if (!level) continue;
      const game = createGame(level, { seed: turn, mods: pageMods.mods });
      return { game, pilot: new Autopilot(game), view: new FieldView(services, game, slot), secondsLeft: LONGEST };
    }
    return undefined;
  }
  let shown = demonstrate();

  return {
    update(seconds) {
      if (!shown) return;
      const { game, pilot, view } = shown;
      const moves = !services.settings.isMotionReduced;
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
      shown?.view.destroy();
    },
  };
}
