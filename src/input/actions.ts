import { suggest } from '../text/spelling.ts';
import { checkSpelling, refuseTypedKey } from './control-names.ts';
import { Signal } from './signal.ts';

/**
 * What sets off each action. A control is a key's `code` (`KeyA`, `Space`), alone or after `Ctrl+`, `Alt+` and
 * `Shift+` in that order; `MouseLeft`, `MouseMiddle`, `MouseRight` or `Touch`; or a gamepad's `PadA`, `PadB`, `PadX`,
 * `PadY`, `PadL1`, `PadR1`, `PadL2`, `PadR2`, `PadSelect`, `PadStart`, `PadUp`, `PadDown`, `PadLeft` or `PadRight`.
 */
export type Bindings<Action extends string = string> = Readonly<Record<Action, readonly string[]>>;

/** An action going down or coming up. */
export interface ActionEvent<Action extends string = string> {
  readonly action: Action;
  readonly type: 'pressed' | 'released';
  /** The control that did it. */
  readonly control: string;
  /** A release that the player did not make: the window lost the focus, or a menu opened. */
  readonly isCancelled: boolean;
  /** As `performance.now()` gives it. */
  readonly time: number;
}

const HISTORY_LENGTH = 32;

/** Named actions over all devices. Polling answers for the present step, so a tap between two frames counts once. */
export class Actions<Action extends string = string> {
  /** Each press and release of an action, as it happens. */
  readonly changed = new Signal<ActionEvent<Action>>();
  /** Each control that goes down, bound or not: for menus, and for rebinding. */
  readonly controlPressed = new Signal<string>();
  #bindings: Bindings<Action>;
  /** How far each control that is down is pushed, up to 1. */
  readonly #down = new Map<string, number>();
  readonly #history: ActionEvent<Action>[] = [];
  #waiting: ActionEvent<Action>[] = [];
  #inStep: ActionEvent<Action>[] = [];

  constructor(bindings: Bindings<Action>) {
    for (const [action, controls] of Object.entries<readonly string[]>(bindings)) {
      for (const control of controls) {
        checkSpelling(action, control);
        refuseTypedKey(action, control);
      }
    }
    this.#bindings = bindings;
  }

  get bindings(): Bindings<Action> {
    return this.#bindings;
  }

  /** The latest presses and releases, oldest first. */
  get history(): readonly ActionEvent<Action>[] {
    return this.#history;
  }

  /** Gives an action other controls. */
  rebind(action: Action, controls: readonly string[]): void {
    this.#controlsOf(action);
    for (const control of controls) checkSpelling(action, control);
    this.releaseAll();
    this.#bindings = { ...this.#bindings, [action]: controls };
  }

  /** Whether it is down, or was at any time since the last step. */
  held(action: Action): boolean {
    return this.strength(action) > 0;
  }

  /** Whether it went down since the last step. */
  pressed(action: Action): boolean {
    return this.#happened(action, 'pressed');
  }

  /** Whether it came up since the last step. */
  released(action: Action): boolean {
    return this.#happened(action, 'released');
  }

  /** 0 to 1: a stick or a trigger gives all between, and a key one or the other. */
  strength(action: Action): number {
    return this.#pushOf(action) || (this.pressed(action) ? 1 : 0);
  }

  /** -1 to 1, from two opposite actions. */
  axis(negative: Action, positive: Action): number {
    return this.strength(positive) - this.strength(negative);
  }

  /** Pushes a control, from 0 (up) to 1. Devices call it, and so can a button on the screen or a test. */
  set(control: string, push: number): void {
    this.#push(control, push, false);
  }

  /** @internal */
  cancel(control: string): void {
    this.#push(control, 0, true);
  }

  /** Lets go of every control, and forgets the presses that no step has seen. */
  releaseAll(): void {
    for (const control of this.#down.keys()) this.cancel(control);
    this.#waiting = this.#waiting.filter((event) => event.type === 'released');
  }

  /** @internal */
  isBound(control: string): boolean {
    return this.#actionsOf(control).length > 0;
  }

  /** @internal */
  beginStep(): void {
    if (this.#inStep.length + this.#waiting.length > 0) [this.#inStep, this.#waiting] = [this.#waiting, []];
  }

  #push(control: string, push: number, isCancelled: boolean): void {
    const wasDown = this.#down.has(control);
    const actions = this.#actionsOf(control);
    const before = actions.map((action) => this.#pushOf(action) > 0);
    if (push > 0) this.#down.set(control, push);
    else this.#down.delete(control);

    actions.forEach((action, index) => {
      if (before[index] === this.#pushOf(action) > 0) return;
      const type = before[index] ? 'released' : 'pressed';
      const event = { action, type, control, isCancelled, time: performance.now() } as const;
      for (const list of [this.#history, this.#waiting]) if (list.push(event) > HISTORY_LENGTH) list.shift();
      this.changed.send(event);
    });
    if (push > 0 && !wasDown) this.controlPressed.send(control);
  }

  #happened(action: Action, type: ActionEvent['type']): boolean {
    this.#controlsOf(action);
    return this.#inStep.some((event) => event.action === action && event.type === type);
  }

  #pushOf(action: Action): number {
    let most = 0;
    for (const control of this.#controlsOf(action)) most = Math.max(most, this.#down.get(control) ?? 0);
    return most;
  }

  #actionsOf(control: string): Action[] {
    return (Object.keys(this.#bindings) as Action[]).filter((action) => this.#bindings[action].includes(control));
  }

  #controlsOf(action: Action): readonly string[] {
    if (Object.hasOwn(this.#bindings, action)) return this.#bindings[action];
    const names = Object.keys(this.#bindings);
    throw new RangeError(`There is no action "${action}"; there are: ${names.join(', ')}${suggest(action, names)}`);
  }
}
