/** The kinds of event that Brickyard's systems record. A game's own systems may add others. */
export type EventType =
  | 'bounce'
  | 'hit'
  | 'break'
  | 'bat'
  | 'serve'
  | 'ball-lost'
  | 'life-lost'
  | 'won'
  | 'lost'
  | 'blast'
  | 'heal'
  | 'grow'
  | 'shot'
  | 'drop'
  | 'collect'
  | 'expire'
  | (string & {});

/** Something that happened in a step. Fields that its type has no use for are 0, or empty. */
export interface GameEvent {
  type: EventType;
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
  /** The power-up's name. */
  name: string;
}

/** A class, so that engines give events a shape of their own and store their numbers in place. */
class PooledEvent implements GameEvent {
  type: EventType = '';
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

/** One step's events. The objects are reused by the next step: copy what you keep. */
export class Events {
  count = 0;
  readonly #pool: GameEvent[] = [];

  /** Records an event, and returns it blank for the caller to fill in. */
  add(type: EventType): GameEvent {
    if (this.count === this.#pool.length) this.#pool.push(new PooledEvent());
    const event = this.#pool[this.count++];
    event.type = type;
    event.name = '';
    event.x = event.y = event.normalX = event.normalY = 0;
    event.ball = event.column = event.row = event.hits = event.style = event.points = 0;
    return event;
  }

  at(index: number): GameEvent {
    return this.#pool[index];
  }

  /** @internal */
  clear(): void {
    this.count = 0;
  }

  /** Copies of the events, which are safe to keep. */
  toArray(): GameEvent[] {
    return this.#pool.slice(0, this.count).map((event) => ({ ...event }));
  }
}
