import type { Column } from './component.ts';
import type { Handles } from './handles.ts';
import type { Values } from './store.ts';

export interface StoreState {
  readonly name: string;
  readonly entities: Int32Array;
  /** Each field's values, in the order of `entities`. */
  readonly fields: readonly (readonly [name: string, values: Column])[];
}

export interface ResourceState {
  readonly name: string;
  readonly values: readonly (readonly [name: string, value: number])[];
}

/**
 * A snapshot can name components and resources that a world has not used yet. Their data waits here for the first
 * definition of that name, so that there is no list of definitions for worlds to share.
 */
export class Unclaimed {
  resources: ResourceState[] = [];
  #stores: { readonly state: StoreState; readonly handles: readonly number[] }[] = [];
  readonly #handles: Handles;

  constructor(handles: Handles) {
    this.#handles = handles;
  }

  /** Without the entities that have been removed since. */
  get stores(): StoreState[] {
    return this.#stores.map(({ state: { name, entities, fields }, handles }) => {
      const isAlive = (_value: number, index: number): boolean => this.#handles.entityOf(handles[index]) !== 0;
      const living = fields.map(([field, values]) => [field, values.filter(isAlive)] as const);
      return { name, entities: entities.filter(isAlive), fields: living };
    });
  }

  set stores(stores: readonly StoreState[]) {
    this.#stores = stores.map((state) => ({
      state,
      handles: Array.from(state.entities, (id) => this.#handles.of(id)),
    }));
  }

  takeStore(name: string): [entity: number, values: Values][] {
    const { entities = [], fields = [] } = this.stores.find((store) => store.name === name) ?? {};
    this.#stores = this.#stores.filter(({ state }) => state.name !== name);
    return Array.from(entities, (entity, index) => [
      entity,
      Object.fromEntries(fields.map(([field, values]) => [field, values[index]])),
    ]);
  }

  fillResource(name: string, values: Record<string, number>): void {
    for (const [key, value] of this.resources.find((resource) => resource.name === name)?.values ?? []) {
      if (Object.hasOwn(values, key)) values[key] = value;
    }
    this.resources = this.resources.filter((resource) => resource.name !== name);
  }
}
