import { addEntity, getAllEntities } from 'bitecs';
import { ARRAY_TYPES, type Column, type Component, knownComponents, knownResources } from './component.ts';
import { columnsOf } from './store.ts';
import type { World } from '../breakout/world/world.ts';

/** All that can change in a world, as plain data in a fixed order. */
export interface WorldState {
  /** The step count, the floor and the random generator. */
  readonly clock: Float64Array;
  /** The highest id so far. */
  readonly lastId: number;
  /** The ids that are free, in the order in which they will be used again. */
  readonly freeIds: Int32Array;
  readonly stores: readonly StoreState[];
  readonly resources: readonly ResourceState[];
}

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
 * Copies a world's state. Empty stores and untouched resources are left out, since reading one creates it. So are
 * fields that are all 0, so that a field which a later version adds changes the hash of no game that does not use it.
 */
export function readState(world: World): WorldState {
  const { dense, aliveCount, maxId } = world.entityIndex;
  const stores = [...world.stores.keys()].filter((component) => world.store(component).count > 0);
  const resources = [...world.resources]
    .filter(([{ initial }, values]) => Object.keys(initial).some((key) => values[key] !== initial[key]))
    .map(([{ name, initial }, values]) => ({
      name,
      values: Object.entries(values).filter(([key, value]) => !Object.is(value, 0) || initial[key] !== 0),
    }));
  return {
    clock: Float64Array.of(world.steps, world.floor, ...world.random.state),
    lastId: maxId,
    freeIds: Int32Array.from(dense.slice(aliveCount)),
    stores: stores.map((component) => readStore(world, component)).sort(byName),
    resources: resources.sort(byName),
  };
}

/** Makes a world what it was. Whatever can fail is tried first, so a refused state changes nothing. */
export function writeState(world: World, state: WorldState): void {
  const stores = new Map(state.stores.map((store) => [find(store.name, world.stores, knownComponents), store]));
  const resources = new Map(state.resources.map((it) => [find(it.name, world.resources, knownResources), it]));

  writeEntities(world, state);
  for (const component of new Set([...world.stores.keys(), ...stores.keys()])) {
    writeStore(world, component, stores.get(component));
  }
  for (const resource of new Set([...world.resources.keys(), ...resources.keys()])) {
    const stored = new Map(resources.get(resource)?.values);
    const values = world.resource(resource);
    for (const key in resource.initial) values[key] = stored.get(key) ?? resource.initial[key];
  }
  [world.steps, world.floor, world.random.state[0], world.random.state[1]] = state.clock;
  world.refileTiles();
  world.events.clear();
}

function byName(one: { name: string }, other: { name: string }): number {
  return one.name < other.name ? -1 : 1;
}

function find<Named extends { name: string }>(
  name: string,
  used: ReadonlyMap<Named, unknown>,
  known: ReadonlyMap<string, Named>,
): Named {
  const found = [...used.keys()].find((definition) => definition.name === name) ?? known.get(name);
  if (!found) throw new Error(`The snapshot holds ${JSON.stringify(name)}, which this program does not define`);
  return found;
}

function readStore(world: World, component: Component): StoreState {
  const store = world.store(component);
  const entities = Int32Array.from(store.entities);
  const fields = Object.entries(component.fields).map(([field, type]) => {
    const column = columnsOf(store)[field];
    const values = new ARRAY_TYPES[type](entities.length);
    for (let index = 0; index < entities.length; index++) values[index] = column[entities[index]];
    return [field, values] as const;
  });
  return {
    name: component.name,
    entities,
    fields: fields.filter(([, values]) => values.some((value) => !Object.is(value, 0))),
  };
}

function writeStore(world: World, component: Component, state?: StoreState): void {
  const store = world.store(component);
  const entities = Array.from(state?.entities ?? []);
  const wanted = new Set(entities);
  for (const entity of store.entities) if (!wanted.has(entity)) world.detach(entity, component);
  for (const entity of entities) if (!store.has(entity)) world.attach(entity, component);
  store.members.reorder(entities);

  const stored = new Map(state?.fields);
  for (const field in component.fields) {
    const column = columnsOf(store)[field];
    const values = stored.get(field);
    for (let index = 0; index < entities.length; index++) column[entities[index]] = values ? values[index] : 0;
  }
}

/** Brings back the very same ids, so that data which refers to an entity stays true. */
function writeEntities(world: World, { lastId, freeIds }: WorldState): void {
  const index = world.entityIndex;
  const isWanted = new Uint8Array(lastId + 1).fill(1, 1);
  for (const id of freeIds) isWanted[id] = 0;
  for (const entity of getAllEntities(world)) {
    if (entity <= lastId && isWanted[entity]) isWanted[entity] = 0;
    else world.despawn(entity);
  }

  // bitECS hands out the ids that follow the living ones in its index, so queue the missing ones there.
  index.dense.length = index.aliveCount;
  for (let id = 1; id <= lastId; id++) if (isWanted[id]) index.dense.push(id);
  while (index.aliveCount < index.dense.length) addEntity(world);
  for (const id of freeIds) index.sparse[id] = index.dense.push(id) - 1;
  index.maxId = lastId;
}
