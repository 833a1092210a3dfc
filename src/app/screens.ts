import type { Moment } from '../render/drawable.ts';
import { suggest } from '../text/spelling.ts';
import type { Hooks } from './description.ts';

/** One state of a game, such as its title or a level. */
export interface Screen extends Pick<Hooks, 'update' | 'draw'> {
  /** Called when another screen takes over, or the app ends. */
  leave?(): void;
}

/** A game as a set of screens, of which one runs at a time. It is itself a game's hooks: return it from `create`. */
export class Screens<Makers extends Record<string, (...details: never[]) => Screen>> implements Hooks {
  readonly #makers: Makers;
  #name: keyof Makers | undefined;
  #screen: Screen = {};
  #isEntering = false;
  #next: (() => void) | undefined;

  /** Each maker is called when its screen is entered. */
  constructor(makers: Makers) {
    this.#makers = makers;
  }

  /** The screen that is running. */
  get current(): keyof Makers | undefined {
    return this.#name;
  }

  /** Leaves the present screen, and enters another with the details that its maker takes. */
  go<Name extends keyof Makers & string>(name: Name, ...details: Parameters<Makers[Name]>): void {
    if (!Object.hasOwn(this.#makers, name)) {
      throw new RangeError(`There is no screen "${name}"${suggest(name, Object.keys(this.#makers))}`);
    }
    // A screen that sends the player straight on is entered whole first, so that it can be left whole.
    if (this.#isEntering) {
      this.#next = () => this.go(name, ...details);
      return;
    }
    this.destroy();
    this.#name = name;
    this.#isEntering = true;
    try {
      this.#screen = this.#makers[name](...details);
    } finally {
      this.#isEntering = false;
    }
    const next = this.#next;
    this.#next = undefined;
    next?.();
  }

  update(seconds: number): unknown {
    return this.#screen.update?.(seconds);
  }

  draw(moment: Moment): void {
    this.#screen.draw?.(moment);
  }

  destroy(): void {
    const left = this.#screen;
    this.#screen = {};
    this.#name = undefined;
    left.leave?.();
  }
}
