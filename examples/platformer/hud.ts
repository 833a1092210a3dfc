import { element } from 'brickyard/web';
import { formatTime } from './best-runs.ts';
import { touchButtons } from './controls.ts';
import type { Game } from './game.ts';
import type { Run } from './rules/room.ts';
import { Progress } from './rules/state.ts';

/** The coins, the clock, a line of advice and the buttons. */
export class Hud {
  readonly #coins = element('p.chip.coins');
  readonly #clock = element('p.chip.clock');
  readonly #advice = element('p.advice', { role: 'status' });
  readonly #root: HTMLElement;

  constructor({ app }: Game, pause: () => void) {
    const menu = element('button.chip', { type: 'button', onclick: pause }, 'Menu');
    const bar = element('div.bar', {}, this.#coins, this.#clock, menu);
    this.#root = element('div.hud', {}, bar, this.#advice, touchButtons(app.input));
    app.ui.prepend(this.#root);
  }

  show(run: Run, advice: string, isRewinding: boolean): void {
    const { coins, coinsLeft } = run.world.resource(Progress);
    write(this.#coins, `${coins} / ${coins + coinsLeft}`);
    write(this.#clock, formatTime(run.position));
    write(this.#advice, advice);
    this.#root.classList.toggle('rewinding', isRewinding);
  }

  destroy(): void {
    this.#root.remove();
  }
}

/** A screen reader would say the same text again if it were written again. */
function write(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
