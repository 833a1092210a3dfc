import {
  addComponent,
  addEntity,
  createWorld as createBitWorld,
  createEntityIndex,
  observe,
  onRemove,
  removeComponent,
  removeEntity,
} from 'bitecs';
import { Random } from '../../math/random.ts';
import type { Component, Fields, Resource } from '../../ecs/component.ts';
import { Ball, Bat, Held, Tile } from './components.ts';
import { Events } from '../../ecs/events.ts';
import { Grid, type GridShape } from '../../ecs/grid.ts';
import { columnsOf, createStore, type Store } from '../../ecs/store.ts';
import { isBreakable, PLAIN_STYLES, type TileStyle, WALL } from './style.ts';

/** What the player does in one step. */
export class Controls {
  /** -1 (left) to 1 (right). */
  move = 0;
  /** The x that the bat goes to at once; NaN when `move` steers. */
  target = Number.NaN;
  fire = false;
  boost = false;
}

export interface WorldOptions extends GridShape {
  /** Steps a second. */
  readonly hz: number;
  readonly seed: number;
  readonly styles?: readonly TileStyle[];
}

/** A bitECS world with a tile grid, and everything else that decides what happens next. */
export class World {
  readonly hz: number;
  /** One step, in seconds. */
  readonly dt: number;
  /** How many steps have begun. */
  steps = 0;
  /** The y at which a ball's centre is turned back; infinite where the bottom is open. */
  floor = Number.POSITIVE_INFINITY;
  /** How many tiles an ordinary ball could still break. */
  bricksLeft = 0;
  readonly grid: Grid;
  readonly styles: readonly TileStyle[];
  readonly random: Random;
  readonly events = new Events();
  /** @internal */
  readonly input = new Controls();
  readonly balls: Store<typeof Ball.fields>;
  /** The balls that wait on the bat. They have no velocity, and a collision system leaves them so. */
  readonly held: Store<typeof Held.fields>;
  readonly bats: Store<typeof Bat.fields>;
  readonly tiles: Store<typeof Tile.fields>;

  /**
   * Set by a collision system that has dealt with the bat itself in this step.
   * @internal
   */
  isBatSwept = false;
  /**
   * Calls each system in place of `stepWorld`, so that a debugger can time them.
   * @internal
   */
  callSystem: ((system: System) => void) | undefined = undefined;
  /** @internal */
  readonly entityIndex = createEntityIndex();
  /** @internal */
  readonly stores = new Map<Component, Store>();
  /** @internal */
  readonly resources = new Map<Resource, Record<string, number>>();

  /** @internal */
  constructor(options: WorldOptions) {
    createBitWorld(this, this.entityIndex);
    this.hz = options.hz;
    this.dt = 1 / options.hz;
    this.grid = new Grid(options);
    this.styles = options.styles ?? PLAIN_STYLES;
    this.random = new Random(options.seed);
    this.balls = this.store(Ball);
    this.held = this.store(Held);
    this.bats = this.store(Bat);
    this.tiles = this.store(Tile);
    observe(this, onRemove(Tile), (tile) => this.#unfile(tile));
  }

  /** This world's data for a component. */
  store<F extends Fields>(component: Component<F>): Store<F> {
    let store = this.stores.get(component);
    if (!store) {
      refuseTwin(this.stores, component);
      store = createStore(this, component);
      this.stores.set(component, store);
    }
    return store as Store<F>;
  }

  /** This world's values for a resource, to read and write. */
  resource<Values extends Record<string, number>>(resource: Resource<Values>): Values {
    let values = this.resources.get(resource);
    if (!values) {
      refuseTwin(this.resources, resource);
      values = { ...resource.initial };
      this.resources.set(resource, values);
    }
    return values as Values;
  }

  /** Makes an entity with one component. Fields that are left out are 0. */
  spawn<F extends Fields>(component: Component<F>, values?: Partial<Record<keyof F, number>>): number {
    if (component === (Tile as Component)) throw new TypeError('A tile needs its place in the grid: use world.addTile');
    const entity = addEntity(this);
    this.attach(entity, component, values);
    return entity;
  }

  /** Gives an entity a component, or new values for one that it has. */
  attach<F extends Fields>(entity: number, component: Component<F>, values?: Partial<Record<keyof F, number>>): void {
    const columns = columnsOf(this.store(component));
    addComponent(this, entity, component);
    if (!values) return;
    for (const field in component.fields) {
      const value = values[field];
      if (value !== undefined) columns[field][entity] = value;
    }
  }

  /** Takes a component from an entity. */
  detach(entity: number, component: Component): void {
    removeComponent(this, entity, component);
  }

  /** Removes an entity; a tile leaves its cell empty. Its id may be given to the very next one. */
  despawn(entity: number): void {
    removeEntity(this, entity);
  }

  /** Puts a tile in a cell, in place of any that is there. Styles 1 to 9 are plain bricks, and 10 is a wall. */
  addTile(column: number, row: number, style: number): number {
    if (!Number.isInteger(column) || !Number.isInteger(row) || !this.grid.contains(column, row)) {
      throw new RangeError(`There is no cell at column ${column}, row ${row}`);
    }
    if (style === 0 || !(style in this.styles)) throw new RangeError(`There is no tile style ${style}`);
    const old = this.grid.entityAt(column, row);
    if (old !== 0) this.despawn(old);
    const { hits, kind } = this.styles[style];
    const tile = addEntity(this);
    this.attach(tile, Tile, { column, row, hits, style, hidden: kind === 'hidden' ? 1 : 0 });
    this.#file(tile);
    return tile;
  }

  /** 0 for an empty cell, 1 to 9 for a brick's hits left, and 10 for a wall or beyond a solid edge. */
  tileAt(column: number, row: number): number {
    const tile = this.grid.entityAt(column, row);
    if (tile !== 0) return this.tiles.hits[tile];
    return this.grid.isSolid(column, row) ? WALL : 0;
  }

  /**
   * Whether an ordinary ball can break a tile. False for 0, which is no tile.
   * @internal
   */
  isBreakable(tile: number): boolean {
    return tile !== 0 && isBreakable(this.styles[this.tiles.style[tile]]);
  }

  /**
   * Fills the grid anew from the tiles, after their data was overwritten.
   * @internal
   */
  refileTiles(): void {
    this.grid.empty();
    this.bricksLeft = 0;
    for (const tile of this.tiles.entities) this.#file(tile);
  }

  #file(tile: number): void {
    this.grid.put(this.tiles.column[tile], this.tiles.row[tile], tile);
    if (this.isBreakable(tile)) this.bricksLeft++;
  }

  #unfile(tile: number): void {
    this.grid.put(this.tiles.column[tile], this.tiles.row[tile], 0);
    if (this.isBreakable(tile)) this.bricksLeft--;
  }
}

/** Snapshots tell data apart by name alone. */
function refuseTwin(used: ReadonlyMap<{ name: string }, unknown>, { name }: { name: string }): void {
  if ([...used.keys()].some((other) => other.name === name)) {
    throw new Error(`This world already has something else named "${name}"`);
  }
}

/** A plain function of the world, called once a step. */
export type System<W extends World = World> = (world: W) => void;

/** Runs one step: forgets the last one's events, notes where each bat stands, then calls each system in turn. */
export function stepWorld<W extends World>(world: W, systems: readonly System<W>[]): void {
  if (!(world instanceof World) || !Array.isArray(systems)) {
    throw new TypeError('stepWorld takes a world, such as createWorld gives, and a list of systems');
  }
  world.steps++;
  world.events.clear();
  world.isBatSwept = false;
  const { x, fromX, entities } = world.bats;
  for (let index = 0; index < entities.length; index++) fromX[entities[index]] = x[entities[index]];
  for (let index = 0; index < systems.length; index++) {
    if (world.callSystem) world.callSystem(systems[index] as System);
    else systems[index](world);
  }
}
