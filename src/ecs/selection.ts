/** Some of a list's items, for `for…of`. A loop makes no garbage, since the iterators are used again. */
export abstract class Selection<Item> implements Iterable<Item> {
  /** @internal */
  idle: Cursor<Item> | undefined = undefined;

  [Symbol.iterator](): Iterator<Item> {
    const cursor = this.idle ?? new Cursor(this);
    this.idle = cursor.nextIdle;
    cursor.index = 0;
    cursor.done = false;
    this.begin(cursor);
    return cursor;
  }

  /**
   * Sets the cursor's `items`, `length` and `mark`.
   * @internal
   */
  abstract begin(cursor: Cursor<Item>): void;

  /** @internal */
  abstract accepts(item: Item, mark: number): boolean;
}

/**
 * An iterator that is its own result.
 * @internal
 */
export class Cursor<Item> implements Iterator<Item> {
  value!: Item;
  done = false;
  items: readonly Item[] = [];
  length = 0;
  index = 0;
  /** Whatever the selection must remember from the loop's start. */
  mark = 0;
  /** Nested loops over one selection need a cursor each. */
  nextIdle: Cursor<Item> | undefined = undefined;
  readonly #selection: Selection<Item>;

  constructor(selection: Selection<Item>) {
    this.#selection = selection;
  }

  next(): IteratorResult<Item> {
    while (this.index < this.length) {
      this.value = this.items[this.index++];
      if (this.#selection.accepts(this.value, this.mark)) return this as IteratorResult<Item>;
    }
    return this.return();
  }

  return(): IteratorResult<Item> {
    if (!this.done) {
      this.nextIdle = this.#selection.idle;
      this.#selection.idle = this;
    }
    this.done = true;
    this.length = 0;
    return this as IteratorResult<Item>;
  }
}
