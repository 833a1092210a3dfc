import { type Child, element, setText } from '../app/dom.ts';
import type { Game } from '../breakout/game.ts';
import { POWER_UPS } from '../breakout/power-ups.ts';
import { multipleOf } from '../breakout/rules/score-hits.ts';
import { POWER_UP_NAMES, type PowerUpName } from '../breakout/level/names.ts';
import { formatTime } from '../text/words.ts';
import { icon, POWER_UP_COLORS } from './art.ts';
import { formatScore } from './score.ts';

const MOST_HEARTS = 5;

export interface HudLabels {
  /** Small, above the level's name. */
  readonly caption: string;
  readonly name: string;
  readonly best?: number;
}

/** The panels around the field: score, lives and power-ups, with room for a screen's own buttons. */
export class Hud {
  /** Holds the field's place. */
  readonly slot = element('div.field');
  readonly root: HTMLElement;
  readonly #game: Game;
  readonly #score = element('span.score');
  readonly #multiple = element('span.multiple');
  readonly #time = element('span');
  readonly #lives = element('div.lives', { role: 'img' });
  readonly #news = element('p.spoken', { role: 'status' });
  readonly #effects = new Map(POWER_UP_NAMES.map((name) => [name, effectRow(name)]));

  constructor(game: Game, { caption, name, best }: HudLabels, corner: Child, controls: Child) {
    this.#game = game;
    // An extra figure is left out where there is little room.
    const figure = (label: string, value: Child, isExtra = false): HTMLElement =>
      element(
        'div.figure',
        { class: isExtra && 'extra' },
        element('span.caption', {}, label),
        element('div.value', {}, value),
      );
    const { author, bat } = game.level;
    this.root = element(
      'div.table',
      {},
      element(
        'section.standing',
        { 'aria-label': 'Score' },
        element(
          'div.level',
          {},
          element('span.caption', {}, caption),
          element('h1', {}, name),
          author && element('span.caption', {}, `by ${author}`),
        ),
        figure('Score', [this.#score, this.#multiple]),
        bat && figure('Lives', this.#lives),
        figure('Time', this.#time, true),
        best !== undefined && figure('Best', formatScore(best), true),
      ),
      this.slot,
      element('div.corner', {}, corner),
      element(
        'ul.effects',
        { 'aria-label': 'Power-ups' },
        [...this.#effects.values()].map(({ row }) => row),
      ),
      element('div.controls', {}, controls),
      this.#news,
    );
  }

  /** Tells a screen reader of what has changed in the last step. */
  announce(): void {
    const { events } = this.#game.world;
    for (let index = 0; index < events.count; index++) {
      const { type, name } = events.at(index);
      if (type === 'collect') setText(this.#news, POWER_UPS[name as PowerUpName].label);
      if (type === 'life-lost') setText(this.#news, `Ball lost. Lives: ${this.#game.lives}`);
    }
  }

  refresh(): void {
    const { world, score, lives } = this.#game;
    const multiple = multipleOf(world);
    setText(this.#score, formatScore(score));
    setText(this.#multiple, multiple > 1 ? `×${multiple}` : '');
    setText(this.#time, formatTime(world.playTime));
    if (this.#lives.ariaLabel !== `Lives: ${lives}`) {
      this.#lives.ariaLabel = `Lives: ${lives}`;
      const hearts = Array.from({ length: lives > MOST_HEARTS ? 1 : lives }, () => icon('life'));
      this.#lives.replaceChildren(...hearts, lives > MOST_HEARTS || lives === 0 ? String(lives) : '');
    }
    for (const [name, { row, seconds }] of this.#effects) {
      const { lasts } = POWER_UPS[name];
      const left = world.effects[name] / world.hz;
      if (row.hidden !== (left === 0)) row.hidden = left === 0;
      if (left === 0 || !lasts) continue;
      setText(seconds, String(Math.ceil(left)));
      row.style.setProperty('--left', (left / world.tuning[lasts]).toFixed(2));
    }
  }
}

/** A power-up as it looks when it falls. */
export function powerUpChip(name: PowerUpName): HTMLElement {
  return element(
    'span.chip',
    { class: POWER_UPS[name].isBad && 'bad', style: `--color:${POWER_UP_COLORS[name]}` },
    icon(name),
  );
}

function effectRow(name: PowerUpName): { row: HTMLElement; seconds: HTMLElement } {
  const seconds = element('span.seconds');
  const label = element('span.name', {}, POWER_UPS[name].label);
  return {
    seconds,
    row: element('li', { hidden: true, style: `--color:${POWER_UP_COLORS[name]}` }, powerUpChip(name), label, seconds),
  };
}
