import { refuseMisspeltKeys } from '../text/refuse.ts';
import { type Cursor, Selection } from './selection.ts';

/** Something that happened in a step. Fields that its type has no use for are 0, or empty. */
export interface GameEvent {
  type: string;
  /** The ball's entity. */
  ball: number;
  /** Where it happened: the ball's centre for a contact, the tile's for what befalls a tile. */
  x: number;
  y: number;
  /** The unit vector out of the surface that was met. */
  normalX: number;
  normalY: number;
  column: number;
  row: number;
  /** The tile's hits left afterwards. */
  hits: number;
  /** The tile's index into `world.styles`. */
  style: number;
  /** The score that it earned. */
  points: number;
  /** The name of the thing that it is about. */
  name: string;
}

/** A type of event with fields of its own. */
export interface EventDefinition<Values extends object = object> {
  readonly type: string;
  readonly initial: Readonly<Values>;
}

/** Defines a type of event by the values that each starts with. It has the fields of `GameEvent` as well. */
export function defineEvent<Values extends object>(type: string, initial: Values): EventDefinition<Values> {
  if ('type' in initial) throw new Error(`${type}.type: every event has a "type" of its own`);
  return { type, initial };
}

/** A class, so that engines give events a shape of their own and store their numbers in place. */
class PooledEvent implements GameEvent {
  type = '';
  ball = 0;
  x = 0;
  y = 0;
  normalX = 0;
  normalY = 0;
  column = 0;
  row = 0;
  hits = 0;
  style = 0;
  points = 0;
  name = '';
}

/** Event objects, of which the first `used` belong to the step with the number `step`. */
class Pool {
  readonly events: GameEvent[] = [];
  readonly initial: object;
  readonly fields: readonly string[];
  used = 0;
  step = 0;

  constructor(initial: object) {
    this.initial = initial;
    this.fields = Object.keys(this.create());
  }

  create(): GameEvent {
    return Object.assign(new PooledEvent(), this.initial);
  }

  take(step: number): GameEvent {
    if (step !== this.step) this.used = 0;
    this.step = step;
    if (this.used === this.events.length) this.events.push(this.create());
    return this.events[this.used++];
  }

  /** `take`, but an event that a program gave a field of its own is replaced, so that no later one has that field. */
  takeClean(step: number): GameEvent {
    const event = this.take(step);
    let fields = 0;
    for (const _ in event) fields++;
    return fields === this.fields.length ? event : (this.events[this.used - 1] = this.create());
  }
}

/** One step's events, in order, for `for…of`. The objects are reused by the next step: copy what you keep. */
export class Events extends Selection<GameEvent> {
  count = 0;
  readonly #list: GameEvent[] = [];
  readonly #own = new Pool({});
  readonly #plain = new Pool({});
  readonly #defined = new Map<EventDefinition, Pool>();
  readonly #ofType = new Map<string, EventsOfType>();
  #step = 0;

  /** Records an event, and returns it. Fields that `values` leaves out are blank, for the caller to fill in. */
  add<Values extends object = object>(
    type: string | EventDefinition<Values>,
    values?: Partial<NoInfer<Values> & Omit<GameEvent, 'type'>>,
  ): GameEvent & Values {
    const pool = typeof type === 'string' ? this.#plain : this.#poolOf(type);
    if (values) refuseMisspeltKeys('field', values, pool.fields);
    const event = this.#append(pool.takeClean(this.#step), typeof type === 'string' ? type : type.type);
    if (pool !== this.#plain) Object.assign(event, pool.initial);
    return (values ? Object.assign(event, values) : event) as GameEvent & Values;
  }

  /** The events of one type. A loop leaves out those that are added after it began. */
  of<Values extends object = object>(type: string | EventDefinition<Values>): Iterable<GameEvent & Values> {
    const name = typeof type === 'string' ? type : type.type;
    if (!this.#ofType.has(name)) this.#ofType.set(name, new EventsOfType(this, name));
    return this.#ofType.get(name) as Iterable<GameEvent & Values>;
  }

  at(index: number): GameEvent {
    return this.#list[index];
  }

  /** Copies of the events, which are safe to keep. */
  toArray(): GameEvent[] {
    return this.#list.slice(0, this.count).map((event) => ({ ...event }));
  }

  /**
   * `add` for hot code, which fills in only the fields that every event has.
   * @internal
   */
  record(type: string): GameEvent {
    return this.#append(this.#own.take(this.#step), type);
  }

  /**
   * `add` for hot code, which fills in every field of the type's own.
   * @internal
   */
  recordOf<Values extends object>(definition: EventDefinition<Values>): GameEvent & Values {
    return this.#append(this.#poolOf(definition).take(this.#step), definition.type) as GameEvent & Values;
  }

  /** @internal */
  clear(): void {
    this.count = 0;
    this.#step++;
  }

  /** @internal */
  begin(cursor: Cursor<GameEvent>): void {
    cursor.items = this.#list;
    cursor.length = this.count;
  }

  /** @internal */
  accepts(): boolean {
    return true;
  }

  #append(event: GameEvent, type: string): GameEvent {
    this.#list[this.count++] = event;
    event.type = type;
    event.name = '';
    event.x = event.y = event.normalX = event.normalY = 0;
    event.ball = event.column = event.row = event.hits = event.style = event.points = 0;
    return event;
  }

  #poolOf(definition: EventDefinition): Pool {
    let pool = this.#defined.get(definition);
    if (!pool) this.#defined.set(definition, (pool = new Pool(definition.initial)));
    return pool;
  }
}

class EventsOfType extends Selection<GameEvent> {
  readonly #events: Events;
  readonly #type: string;

  constructor(events: Events, type: string) {
    super();
    this.#events = events;
    this.#type = type;
  }

  begin(cursor: Cursor<GameEvent>): void {
    this.#events.begin(cursor);
  }

  accepts(event: GameEvent): boolean {
    return event.type === this.#type;
  }
}
