import { resized } from './component.ts';

/** bitECS's ids stay below this. */
const IDS = 0x100_0000;
/** No handle fits 32 bits, so one that is kept in an `i32` field fails at once, and not after its id's 128th use. */
const FIRST = 256;

/** A handle is an id and its generation: the number of entities that had the id before. */
export class Handles {
  /** By id. */
  generations = new Int32Array(0);

  expire(entity: number): void {
    if (entity >= this.generations.length) this.generations = resized(this.generations, entity * 2);
    this.generations[entity]++;
  }

  of(entity: number): number {
    const generation = entity < this.generations.length ? this.generations[entity] : 0;
    return entity && (FIRST + generation) * IDS + entity;
  }

  /** 0 for a handle of an earlier generation. A plain id stands for itself. */
  entityOf(handle: number): number {
    return handle < IDS || handle === this.of(handle % IDS) ? handle % IDS : 0;
  }
}
