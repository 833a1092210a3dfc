import { observe, onAdd } from 'bitecs';
import type { Component } from '../ecs/component.ts';
import type { Store } from '../ecs/store.ts';
import type { World } from '../breakout/world/world.ts';

type Placed = { readonly x: 'f64'; readonly y: 'f64' };

/** Where a component's entities are between two steps, so that they move smoothly at any frame rate. */
export class Motion {
  /** By entity, as of the last `blend`. */
  x = new Float64Array(0);
  y = new Float64Array(0);
  /** NaN for an entity that was not there before the last step. */
  #fromX = new Float64Array(0);
  #fromY = new Float64Array(0);
  readonly #store: Store<Placed>;
  readonly #stopObserving: () => void;

  constructor(world: World, component: Component<Placed>) {
    this.#store = world.store(component);
    // A new entity may have the id of one that has just gone, and must not fly in from where that was.
    this.#stopObserving = observe(world, onAdd(component), (entity) => {
      if (entity < this.#fromX.length) this.#fromX[entity] = Number.NaN;
    });
  }

  /** Call it just before each step. */
  remember(): void {
    if (this.#store.count === 0) return;
    this.#makeRoom();
    const { x, y, entities } = this.#store;
    const [fromX, fromY] = [this.#fromX, this.#fromY];
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index];
      fromX[entity] = x[entity];
      fromY[entity] = y[entity];
    }
  }

  /** Sets `x` and `y` to the places that are `progress` of the way through the last step. */
  blend(progress: number): void {
    if (this.#store.count === 0) return;
    this.#makeRoom();
    const { x, y, entities } = this.#store;
    const [fromX, fromY, atX, atY] = [this.#fromX, this.#fromY, this.x, this.y];
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index];
      const isNew = Number.isNaN(fromX[entity]);
      atX[entity] = isNew ? x[entity] : fromX[entity] + (x[entity] - fromX[entity]) * progress;
      atY[entity] = isNew ? y[entity] : fromY[entity] + (y[entity] - fromY[entity]) * progress;
    }
  }

  destroy(): void {
    this.#stopObserving();
  }

  #makeRoom(): void {
    const { length } = this.#store.x;
    if (length <= this.x.length) return;
    const grown = (old: Float64Array): Float64Array<ArrayBuffer> => {
      const values = new Float64Array(length).fill(Number.NaN);
      values.set(old);
      return values;
    };
    [this.x, this.y, this.#fromX, this.#fromY] = [this.x, this.y, this.#fromX, this.#fromY].map(grown);
  }
}
