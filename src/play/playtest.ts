import { pageMods } from './page-mods.ts';
import { type App, createApp } from '../app/app.ts';
import { loadAssets } from '../app/assets.ts';
import type { Level } from '../breakout/level/level.ts';
import type { Sheet } from '../render/sheet.ts';
import { SHEET } from './art.ts';
import type { Action } from './controls.ts';
import { startRun } from './runs.ts';
import { APP_SETTINGS, Services } from './services.ts';
import { Gameplay } from './gameplay.ts';
import './style/game.css';

/** How long a won or lost level stays before the test ends, in seconds. */
const LINGER = 1.5;

let loading: Promise<{ sheet: Sheet }> | undefined;

/** Plays a level in an element, with no menus, records or saves. It ends at Pause, a win, a loss or `destroy()`. */
export function playtest(parent: HTMLElement, level: Level, onEnd: () => void): Promise<App<Action>> {
  return createApp({
    ...APP_SETTINGS,
    parent,
    async create(app) {
      loading ??= loadAssets({ sheet: SHEET });
      const services = new Services(app, (await loading).sheet);
      const run = startRun(services, level, { difficulty: 'normal' });
      const gameplay = new Gameplay(services, run, {
        caption: 'Playtest',
        name: level.name || 'Your level',
        onPause: () => app.destroy(),
      });
      let endedFor = 0;
      app.surface.root.focus();
      return {
        update(seconds) {
          try {
            gameplay.update(seconds);
          } catch (cause) {
            throw new Error(pageMods.explain(cause), { cause });
          }
          endedFor = run.game.status === 'playing' ? 0 : endedFor + seconds;
          return endedFor < LINGER && !app.input.pressed('pause');
        },
        draw: (moment) => gameplay.draw(moment),
        destroy: onEnd,
      };
    },
  });
}
