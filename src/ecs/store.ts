import { observe, onAdd, onRemove } from 'bitecs';
import { ARRAY_TYPES, type Column, type Component, type Fields } from './component.ts';
import { Members } from './members.ts';

class Membership {
  /** @internal */
  readonly members = new Members();

  /** The entities that have the component, oldest first. */
  get entities(): readonly number[] {
    return this.members.entities;
  }

  get count(): number {
    return this.members.count;
  }

  has(entity: number): boolean {
    return this.members.has(entity);
  }
}

/**
 * One world's data for a component: a typed array for each field, indexed by entity.
 * The arrays are replaced when they grow, so read them from the store again after a spawn.
 */
export type Store<F extends Fields = Record<never, never>> = Membership & {
  readonly [Field in keyof F]: InstanceType<(typeof ARRAY_TYPES)[F[Field]]>;
};

/** A store's arrays by field name, for code that handles every component alike. */
export function columnsOf(store: Store): Record<string, Column> {
  return store as unknown as Record<string, Column>;
}

const FIRST_CAPACITY = 16;

/** Makes a store that follows bitECS: however an entity gains the component, it gets room and zeroed fields. */
export function createStore<F extends Fields>(world: object, component: Component<F>): Store<F> {
  const store = new Membership();
  const columns = columnsOf(store);
  const fields = Object.keys(component.fields);
  let capacity = 0;

  function grow(newCapacity: number): void {
    for (const field of fields) {
      const column = new ARRAY_TYPES[component.fields[field]](newCapacity);
      if (capacity > 0) column.set(columns[field]);
      columns[field] = column;
    }
    capacity = newCapacity;
  }

  grow(FIRST_CAPACITY);
  observe(world, onAdd(component), (entity) => {
    if (entity >= capacity) grow(entity * 2);
    for (const field of fields) columns[field][entity] = 0;
    store.members.add(entity);
  });
  observe(world, onRemove(component), (entity) => store.members.remove(entity));
  return store as Store<F>;
}
