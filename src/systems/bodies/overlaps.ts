import { defineComponent } from '../../ecs/component.ts';
import type { Store } from '../../ecs/store.ts';
import type { TileWorld } from '../../ecs/world.ts';

/**
 * One row of the table of what overlapped when the last step ended. It is a component so that snapshots hold it. Rows
 * are used again and never despawned, which spares a step garbage; a spare one has no `entity`.
 */
const Row = defineComponent('brickyard.overlap', {
  entity: 'i32',
  generation: 'i32',
  other: 'i32',
  otherGeneration: 'i32',
  cell: 'i32',
  tile: 'i32',
});

/** A sensor, and the `other` sensor or else the `tile` in a `cell` that it overlaps. */
export class Overlap {
  entity = 0;
  other = 0;
  cell = 0;
  tile = 0;
  /** When in this step it first holds, and whether it does at the end. */
  time = 0;
  isOn = false;
  /** Whether it is both in the last step's list and in this one's. */
  goesOn = false;
  /** Whether one of the two has been despawned. */
  isGone = false;
}

/** The first `count` of `items`, with each sensor's together. The objects are used again. */
export class OverlapList {
  readonly items: Overlap[] = [];
  count = 0;

  add(entity: number, other: number, cell: number, tile: number): Overlap {
    const overlap = (this.items[this.count++] ??= new Overlap());
    overlap.entity = entity;
    overlap.other = other;
    overlap.cell = cell;
    overlap.tile = tile;
    overlap.time = Number.POSITIVE_INFINITY;
    overlap.isOn = overlap.goesOn = overlap.isGone = false;
    return overlap;
  }
}

/** The overlaps with which the last step ended, and those of this step. */
export class Overlaps {
  readonly before = new OverlapList();
  readonly now = new OverlapList();
  readonly #world: TileWorld;
  readonly #rows: Store<typeof Row.fields>;
  /** Indexes, which are checked when read and so never cleared: into `now` by cell or other, into `before` by sensor. */
  readonly #byCell: Int32Array;
  #byOther = new Int32Array(0);
  #bySensor = new Int32Array(0);

  constructor(world: TileWorld) {
    this.#world = world;
    this.#rows = world.store(Row);
    this.#byCell = new Int32Array(world.grid.cells.length);
  }

  load(): void {
    const rows = this.#rows;
    const { entities } = rows;
    const { maxId } = this.#world.entityIndex;
    if (this.#byOther.length <= maxId) {
      this.#byOther = new Int32Array(2 * maxId + 1);
      this.#bySensor = new Int32Array(2 * maxId + 1);
    }
    this.before.count = this.now.count = 0;
    for (let index = 0; index < entities.length && rows.entity[entities[index]] !== 0; index++) {
      const row = entities[index];
      const entity = rows.entity[row];
      this.before.add(entity, rows.other[row], rows.cell[row], rows.tile[row]).isGone =
        rows.generation[row] !== this.#generationOf(entity) ||
        rows.otherGeneration[row] !== this.#generationOf(rows.other[row]);
      if (index === 0 || this.before.items[index - 1].entity !== entity) this.#bySensor[entity] = index;
    }
  }

  /** A sensor's overlap in this step with another, or else with a cell. It is added if it is not there. */
  note(entity: number, other: number, cell: number): Overlap {
    const known = this.#find(entity, other, cell);
    if (known) return known;
    (other ? this.#byOther : this.#byCell)[other || cell] = this.now.count;
    return this.now.add(entity, other, cell, other ? 0 : this.#world.grid.cells[cell]);
  }

  /** Marks those of a sensor's overlaps that go on from the last step. Call it before the next sensor's are noted. */
  match(entity: number): void {
    const { items, count } = this.before;
    const { tiles } = this.#world.grid;
    for (let index = this.#bySensor[entity]; index < count && items[index].entity === entity; index++) {
      const old = items[index];
      const same = old.isGone ? undefined : this.#find(entity, old.other, old.cell);
      if (same && tiles[same.tile].type === tiles[old.tile].type) old.goesOn = same.goesOn = true;
    }
  }

  save(): void {
    const rows = this.#rows;
    let used = 0;
    for (let index = 0; index < this.now.count; index++) {
      const overlap = this.now.items[index];
      if (!overlap.isOn) continue;
      if (used === rows.count) this.#world.spawn(Row);
      const row = rows.entities[used++];
      rows.entity[row] = overlap.entity;
      rows.generation[row] = this.#generationOf(overlap.entity);
      rows.other[row] = overlap.other;
      rows.otherGeneration[row] = this.#generationOf(overlap.other);
      rows.cell[row] = overlap.cell;
      rows.tile[row] = overlap.tile;
    }
    for (; used < this.before.count; used++) rows.entity[rows.entities[used]] = 0;
  }

  #find(entity: number, other: number, cell: number): Overlap | undefined {
    const index = other ? this.#byOther[other] : this.#byCell[cell];
    const known = index < this.now.count ? this.now.items[index] : undefined;
    return known?.entity === entity && known.other === other && known.cell === cell ? known : undefined;
  }

  #generationOf(entity: number): number {
    const { generations } = this.#world.handles;
    return entity < generations.length ? generations[entity] : 0;
  }
}
