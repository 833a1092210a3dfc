import type { Vector } from '../math/vector.ts';
import type { Actions } from './actions.ts';
import { Signal } from './signal.ts';

/** A drag or a pinch, in logical pixels. */
export interface Gesture {
  /** Where it is now. */
  readonly at: Vector;
  readonly movedX: number;
  readonly movedY: number;
  /** What it zooms by; 1 for a drag. */
  readonly zoom: number;
  /** Made with one finger or the left button, which a game may want for itself. */
  readonly isPrimary: boolean;
}

const BUTTONS = [
  [1, 'MouseLeft'],
  [4, 'MouseMiddle'],
  [2, 'MouseRight'],
] as const;
/** A press that travels further than this, in CSS pixels, is a drag and no click. */
const CLICK_SLACK = 8;
const WHEEL_RATE = 0.0015;

/** The mouse, or the first finger, in logical pixels. Presses that land on the page's own controls never reach it. */
export class Pointer {
  x = 0;
  y = 0;
  /** How far it went since the last step. A finger that lifts and lands elsewhere has not moved. */
  movedX = 0;
  movedY = 0;
  isTouch = false;
  /** How many fingers are down, or 1 while a mouse button is. */
  contacts = 0;
  /** Each drag, pinch and turn of the wheel. */
  readonly gestured = new Signal<Gesture>();
  /** @internal */
  readonly clicked = new Signal<{ at: Vector; control: string }>();
  readonly #actions: Actions;
  readonly #locate: (event: MouseEvent) => Vector;
  /** Where each pointer that is down was last, oldest first. */
  readonly #down = new Map<number, Vector>();
  #press: { x: number; y: number; control: string } | undefined;
  #unseen = { x: 0, y: 0 };

  /** @internal */
  constructor(actions: Actions, surface: HTMLElement, locate: (event: MouseEvent) => Vector, signal: AbortSignal) {
    this.#actions = actions;
    this.#locate = locate;
    surface.addEventListener('pointerdown', (event) => this.#begin(event, surface), { signal });
    // On the window, so that the mouse still steers while it is over a panel or outside the game.
    window.addEventListener('pointermove', (event) => this.#move(event), { signal });
    // A fast mouse leaves a frame or a window between two moves, and only this event says where it went.
    const leave = (event: PointerEvent): unknown =>
      event.pointerType === 'mouse' && !event.relatedTarget && this.contacts === 0 && this.#move(event);
    window.addEventListener('pointerout', leave, { signal });
    surface.addEventListener('pointerup', (event) => this.#end(event), { signal });
    surface.addEventListener('pointercancel', (event) => this.#end(event), { signal });
    surface.addEventListener('wheel', (event) => this.#wheel(event), { signal, passive: true });
  }

  /** @internal */
  beginStep(): void {
    this.movedX = this.#unseen.x;
    this.movedY = this.#unseen.y;
    this.#unseen.x = this.#unseen.y = 0;
  }

  #begin(event: PointerEvent, surface: HTMLElement): void {
    // A made-up event has no pointer to capture.
    if (event.isTrusted) surface.setPointerCapture(event.pointerId);
    const at = this.#locate(event);
    this.contacts = this.#down.set(event.pointerId, at).size;
    this.isTouch = event.pointerType === 'touch';
    const control = this.isTouch ? 'Touch' : (BUTTONS[event.button]?.[1] ?? '');
    this.#press = this.contacts === 1 ? { x: event.clientX, y: event.clientY, control } : undefined;
    if (this.contacts === 1) Object.assign(this, at);
    this.#pushControls(event);
  }

  #move(event: PointerEvent): void {
    const at = this.#locate(event);
    const from = this.#down.get(event.pointerId);
    const [first] = this.#down.keys();
    if (event.pointerType === 'touch' ? event.pointerId === first : !(this.isTouch && this.contacts > 0)) {
      this.isTouch = event.pointerType === 'touch';
      this.#unseen.x += at.x - (from ?? this).x;
      this.#unseen.y += at.y - (from ?? this).y;
      Object.assign(this, at);
    }
    if (!from) return;
    const press = this.#press;
    if (press && Math.hypot(event.clientX - press.x, event.clientY - press.y) > CLICK_SLACK) this.#press = undefined;
    const other = [...this.#down].find(([id]) => id !== event.pointerId)?.[1];
    this.#down.set(event.pointerId, at);
    this.#pushControls(event);
    const isPrimary = this.isTouch || event.buttons === 1;
    this.gestured.send(
      other ? pinch(from, at, other) : { at, movedX: at.x - from.x, movedY: at.y - from.y, zoom: 1, isPrimary },
    );
  }

  #end(event: PointerEvent): void {
    if (!this.#down.delete(event.pointerId)) return;
    this.contacts = this.#down.size;
    if (event.type === 'pointercancel' && this.contacts === 0) this.#actions.cancel('Touch');
    this.#pushControls(event);
    if (this.#press && event.type === 'pointerup') {
      this.clicked.send({ at: this.#locate(event), control: this.#press.control });
    }
    this.#press = undefined;
  }

  #wheel(event: WheelEvent): void {
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad comes as a wheel with Ctrl, in small steps.
    const zoom = Math.exp(-Math.sign(pixels) * Math.min(Math.abs(pixels) * (event.ctrlKey ? 6 : 1), 200) * WHEEL_RATE);
    this.gestured.send({ at: this.#locate(event), movedX: 0, movedY: 0, zoom, isPrimary: false });
  }

  #pushControls({ pointerType, buttons }: PointerEvent): void {
    if (pointerType === 'touch') this.#actions.set('Touch', Math.min(this.contacts, 1));
    else for (const [bit, control] of BUTTONS) this.#actions.set(control, buttons & bit ? 1 : 0);
  }
}

/** One of two fingers moves: the point between them goes half as far, and their distance zooms. */
function pinch(from: Vector, to: Vector, other: Vector): Gesture {
  const apart = ({ x, y }: Vector): number => Math.max(Math.hypot(x - other.x, y - other.y), 1);
  return {
    at: { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 },
    movedX: (to.x - from.x) / 2,
    movedY: (to.y - from.y) / 2,
    zoom: apart(to) / apart(from),
    isPrimary: false,
  };
}
