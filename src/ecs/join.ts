import type { Component } from './component.ts';
import type { Members } from './members.ts';
import { type Cursor, Selection } from './selection.ts';

/**
 * The entities that have some components and lack others, in the order in which they gained the first. A loop skips
 * an entity that has stopped matching by its turn, and one that gained the first component after the loop began.
 */
export class Join extends Selection<number> {
  readonly #membersOf: (component: Component) => Members;
  readonly #wanted: readonly Members[];
  readonly #unwanted: readonly Members[];
  /** Narrower joins are kept, so that asking for one again makes no garbage. */
  readonly #with = new Map<Component, Join>();
  readonly #without = new Map<Component, Join>();

  /** @internal */
  constructor(membersOf: (component: Component) => Members, wanted: readonly Members[], unwanted: readonly Members[]) {
    super();
    this.#membersOf = membersOf;
    this.#wanted = wanted;
    this.#unwanted = unwanted;
  }

  /** Leaves out the entities that have any of these components. */
  without(...components: Component[]): Join {
    return this.narrow(components, false);
  }

  /** @internal */
  narrow(components: readonly Component[], isWanted: boolean, index = 0): Join {
    if (index === components.length) return this;
    const component = components[index];
    const known = (isWanted ? this.#with : this.#without).get(component);
    return (known ?? this.#extend(component, isWanted)).narrow(components, isWanted, index + 1);
  }

  /** @internal */
  begin(cursor: Cursor<number>): void {
    const first = this.#wanted[0];
    cursor.items = first.entities;
    cursor.length = first.count;
    cursor.mark = first.added;
  }

  /** @internal */
  accepts(entity: number, mark: number): boolean {
    const wanted = this.#wanted;
    const unwanted = this.#unwanted;
    if (!wanted[0].hasSince(entity, mark)) return false;
    for (let index = 1; index < wanted.length; index++) if (!wanted[index].has(entity)) return false;
    for (let index = 0; index < unwanted.length; index++) if (unwanted[index].has(entity)) return false;
    return true;
  }

  #extend(component: Component, isWanted: boolean): Join {
    const members = this.#membersOf(component);
    const join = isWanted
      ? new Join(this.#membersOf, [...this.#wanted, members], this.#unwanted)
      : new Join(this.#membersOf, this.#wanted, [...this.#unwanted, members]);
    (isWanted ? this.#with : this.#without).set(component, join);
    return join;
  }
}
