/** Something that happens, and those who want to hear of it. */
export class Signal<Value = void> {
  readonly #listeners = new Set<(value: never) => void>();

  /** Calls the listener each time. Returns a function that stops that. */
  listen(listener: (value: Value) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** @internal */
  send(value: Value): void {
    // A copy, so that a listener which is added by another does not hear what came before it.
    for (const listener of Array.from(this.#listeners)) if (this.#listeners.has(listener)) listener(value as never);
  }
}
