import type { App } from '../app/app.ts';
import { clamp } from '../math/scalar.ts';
import type { Vector } from '../math/vector.ts';
import type { Cell } from './model/cells.ts';
import type { Handle, Sight } from './model/pieces.ts';
import type { Workbench } from './model/workbench.ts';
import type { LevelView } from './view/level-view.ts';

export const ACTIONS = { use: ['MouseLeft', 'Touch'] };

/** How near a press must be to take a handle, in pixels. While painting it is little, so that bricks go in beside it. */
const REACH = { painting: 4, moving: 10, movingByTouch: 24 };
const CURSORS: Readonly<Record<Handle['part'], string>> = {
  ball: 'grab',
  aim: 'grab',
  bat: 'grab',
  'bat-end': 'ew-resize',
};

/** The author's hands: works the tools by mouse, by finger, or by a cursor that the keys move from cell to cell. */
export class Hands {
  readonly #app: App;
  readonly #bench: Workbench;
  readonly #view: LevelView;
  readonly #slot: HTMLElement;
  #keyCursor: Cell = { column: 0, row: 0 };
  /** What was used last. A finger, or a mouse that is over a panel, has no cursor. */
  #device: 'mouse' | 'keys' | undefined;
  #isKeyDown = false;

  constructor(app: App, bench: Workbench, view: LevelView, slot: HTMLElement) {
    this.#app = app;
    this.#bench = bench;
    this.#view = view;
    this.#slot = slot;
    const { input, pointer, surface } = app;

    input.changed.listen(({ type }) => (type === 'pressed' ? this.#pressPointer() : bench.release()));
    pointer.gestured.listen(({ at, isPrimary }) => {
      // The first finger of a pinch was never meant to paint.
      if (pointer.contacts > 1) bench.cancel();
      else if (isPrimary) bench.dragTo(app.spotAt(at));
    });
    app.clicked.listen((spot) => spot.control === 'MouseRight' && bench.pick(spot));
    surface.ground.addEventListener('pointerdown', () => pointer.contacts > 1 && bench.cancel());
    surface.ground.addEventListener('pointercancel', () => bench.cancel(), { capture: true });
    surface.ground.addEventListener('pointerleave', () => (this.#device = undefined));
    surface.ground.addEventListener('pointermove', ({ pointerType }) => {
      this.#device = pointerType === 'touch' ? undefined : 'mouse';
    });
  }

  get isByKeys(): boolean {
    return this.#device === 'keys';
  }

  /** The cell that the tool is over, if any. Call it once a frame: it also gives the mouse its shape. */
  aim(): Cell | undefined {
    const { pointer, surface } = this.#app;
    if (this.#device !== 'mouse') return this.#device && this.#keyCursor;
    const spot = this.#app.spotAt(pointer);
    const isMoving = this.#bench.choices.tool === 'move';
    if (!this.#bench.isDragging) {
      const handle = this.#bench.handleAt(spot, this.#sight());
      surface.ground.style.cursor = handle ? CURSORS[handle.part] : isMoving ? 'move' : 'crosshair';
    }
    this.#keyCursor = spot;
    return surface.ground.style.cursor === 'crosshair' && this.#bench.choices.tool !== 'ball' ? spot : undefined;
  }

  moveCursor(across: number, down: number): void {
    const grid = this.#app.world?.grid;
    if (!grid) return;
    const { column, row } = this.#keyCursor;
    this.#keyCursor = { column: clamp(column + across, 0, grid.columns - 1), row: clamp(row + down, 0, grid.rows - 1) };
    this.#device = 'keys';
    this.#slot.focus();
    this.#view.reveal(this.#cursorPoint());
    if (this.#isKeyDown) this.#bench.dragTo(this.#cursorPoint());
  }

  pressAtCursor(): void {
    this.moveCursor(0, 0);
    this.#isKeyDown = true;
    const { cellWidth = 1, cellHeight = 1 } = this.#app.world?.grid ?? {};
    // The cursor goes by whole cells, so the Move tool takes whatever is in its cell.
    const reach = this.#bench.choices.tool === 'move' ? Math.hypot(cellWidth, cellHeight) / 2 : 0;
    this.#bench.press(this.#cursorPoint(), { ...this.#sight(), reach });
  }

  releaseAtCursor(): void {
    if (this.#isKeyDown) this.#bench.release();
    this.#isKeyDown = false;
  }

  #pressPointer(): void {
    const app = this.#app;
    // A box that was being typed in gives up its value first.
    app.surface.root.focus({ preventScroll: true });
    this.#bench.press(app.spotAt(app.pointer), this.#sight());
    app.panning = this.#bench.choices.tool === 'move' && !this.#bench.isDragging ? 'free' : 'secondary';
  }

  #cursorPoint(): Vector {
    const { cellWidth = 1, cellHeight = 1 } = this.#app.world?.grid ?? {};
    return { x: (this.#keyCursor.column + 0.5) * cellWidth, y: (this.#keyCursor.row + 0.5) * cellHeight };
  }

  #sight(): Sight {
    const { camera, pointer } = this.#app;
    const moving = pointer.isTouch ? REACH.movingByTouch : REACH.moving;
    return {
      pixel: 1 / camera.zoom,
      reach: (this.#bench.choices.tool === 'move' ? moving : REACH.painting) / camera.zoom,
    };
  }
}
