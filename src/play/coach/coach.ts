import { element, setText } from '../../app/dom.ts';
import type { Game } from '../../breakout/game.ts';
import type { Rewind } from '../rewind.ts';
import type { Services } from '../services.ts';
import { LESSONS, type Situation } from './lessons.ts';

/** In seconds on show: a lesson with nothing to obey has been read, and one that is ignored is not wanted. */
const READ_AFTER = 3.5;
const GIVEN_UP_AFTER = 10;
/** A rewind must reach this many seconds past a lost life, for the miss to be mended. */
const MISS_SECONDS = 0.8;

/** Gives a new player one lesson at a time, and never the same one again once it is learned. */
export class Coach {
  readonly root = element('p.lesson', { role: 'status' });
  readonly #services: Services;
  readonly #game: Game;
  readonly #rewind: Rewind;
  readonly #shownFor = new Map<string, number>();
  #lesson: string | undefined;
  #batX: number | undefined;
  #batTravel = 0;
  #missedAt = Number.NEGATIVE_INFINITY;

  constructor(services: Services, game: Game, rewind: Rewind) {
    this.#services = services;
    this.#game = game;
    this.#rewind = rewind;
  }

  afterStep(): void {
    const { learned } = this.#services.settings;
    const open = Object.keys(LESSONS).filter((name) => !learned.includes(name));
    this.#lesson = undefined;
    if (open.length === 0 || this.#game.status !== 'playing') return;

    const situation = this.#observe();
    for (const name of open) {
      const { isNeeded, isObeyed } = LESSONS[name];
      const shownFor = this.#shownFor.get(name) ?? 0;
      // What the player does unprompted needs no lesson either.
      if (isObeyed?.(situation) || shownFor > (isObeyed ? GIVEN_UP_AFTER : READ_AFTER)) this.#learn(name);
      else if (!this.#lesson && isNeeded(situation)) {
        this.#lesson = name;
        this.#shownFor.set(name, shownFor + situation.world.dt);
      }
    }
  }

  afterRewind(): void {
    this.#lesson = undefined;
    this.#missedAt = Number.NEGATIVE_INFINITY;
    this.#learn('rewind');
  }

  refresh(): void {
    const services = this.#services;
    const lesson = this.#lesson && !services.menus.current ? LESSONS[this.#lesson] : undefined;
    setText(this.root, lesson?.words(services.device, (action) => services.nameOfAction(action)) ?? '');
  }

  #observe(): Situation {
    const { world, events } = this.#game;
    const saw = (type: string): boolean => events.some((event) => event.type === type);
    const batX = this.#game.bat()?.x ?? 0;
    this.#batTravel += Math.abs(batX - (this.#batX ?? batX));
    this.#batX = batX;
    if (saw('life-lost')) this.#missedAt = world.steps;
    const canUndoMiss = (world.steps - this.#missedAt) * world.dt + MISS_SECONDS < this.#rewind.left;
    return { world, saw, batTravel: this.#batTravel, canUndoMiss };
  }

  #learn(name: string): void {
    const { preferences, settings } = this.#services;
    if (!settings.learned.includes(name)) preferences.change({ learned: [...settings.learned, name] });
  }
}
