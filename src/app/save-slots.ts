import { checkOptions } from '../text/spelling.ts';
import { messageOf } from './dom.ts';

/** What one kind of save holds, and how older ones are brought up to date. */
export interface SaveFormat<Data> {
  /** Keeps these saves apart from all others on the same site. */
  readonly name: string;
  /** From 1. Raise it, and add a migration, when the data changes shape. */
  readonly version: number;
  /** By the version that each starts from: it returns that data as the next version has it. */
  readonly migrations?: Readonly<Record<number, (old: never) => unknown>>;
  /** Returns stored data as `Data`, or throws to say what is wrong with it. */
  readonly check: (stored: unknown) => Data;
  /** Told, in words for the player, when storage is full, blocked or damaged. */
  readonly onProblem?: (message: string) => void;
  /** `localStorage` by default. */
  readonly storage?: Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;
}

/**
 * Versioned saves, each in a slot of its own, so that two tabs never write over each other's. Storage never makes it
 * throw: what cannot be stored is kept until the page closes, and what cannot be read is never overwritten.
 */
export class SaveSlots<Data> {
  readonly #format: SaveFormat<Data>;
  readonly #prefix: string;
  readonly #unstored = new Map<string, string>();
  readonly #told = new Set<string>();

  constructor(format: SaveFormat<Data>) {
    checkOptions('A save format', format, ['name', 'version', 'migrations', 'check', 'onProblem', 'storage']);
    this.#format = format;
    this.#prefix = `${encodeURIComponent(format.name)}/`;
  }

  /** The names of the slots that hold anything, sorted. */
  slots(): string[] {
    const keys = this.#use((storage) => Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''));
    const stored = (keys ?? [])
      .filter((key) => key.startsWith(this.#prefix))
      .map((key) => key.slice(this.#prefix.length));
    return [...new Set([...stored, ...this.#unstored.keys()])].sort();
  }

  /** Undefined if the slot is empty or cannot be read. */
  load(slot: string): Data | undefined {
    return this.#read(this.#unstored.get(slot) ?? this.#stored(slot));
  }

  /** True if it is stored for good. */
  save(slot: string, data: Data): boolean {
    const text = JSON.stringify({ version: this.#format.version, data });
    const old = this.#stored(slot);
    const isFree = old === undefined || this.#read(old) !== undefined;
    const isStored = isFree && this.#use((storage) => storage.setItem(this.#prefix + slot, text) ?? true) === true;
    if (isStored) this.#unstored.delete(slot);
    else this.#unstored.set(slot, text);
    return isStored;
  }

  /** Saves a change to what the slot holds at this moment, which another tab may have written. */
  update(slot: string, change: (old: Data | undefined) => Data): boolean {
    return this.save(slot, change(this.load(slot)));
  }

  remove(slot: string): void {
    this.#unstored.delete(slot);
    this.#use((storage) => storage.removeItem(this.#prefix + slot));
  }

  /** A slot as the text of a file, whether or not it can be read. */
  export(slot: string): string | undefined {
    return this.#unstored.get(slot) ?? this.#stored(slot);
  }

  /** Saves the text that `export` gave, of this version or an older one. Throws, and stores nothing, if it is not. */
  import(slot: string, text: string): Data {
    const data = this.#decode(text);
    this.save(slot, data);
    return data;
  }

  #stored(slot: string): string | undefined {
    return this.#use((storage) => storage.getItem(this.#prefix + slot)) ?? undefined;
  }

  #read(text: string | undefined): Data | undefined {
    try {
      return text === undefined ? undefined : this.#decode(text);
    } catch (error) {
      this.#tell(`Some saved data cannot be read, and is left as it is: ${messageOf(error)}`);
      return undefined;
    }
  }

  #decode(text: string): Data {
    const { version: present, migrations = {}, check } = this.#format;
    let { version, data } = parseEnvelope(text);
    if (version > present) throw new Error('it is from a newer version of the game');
    for (; version < present; version++) {
      if (!(version in migrations)) throw new Error(`nothing brings version ${version} up to date`);
      data = migrations[version](data as never);
    }
    return check(data);
  }

  #use<Result>(work: (storage: NonNullable<SaveFormat<Data>['storage']>) => Result): Result | undefined {
    try {
      return work(this.#format.storage ?? localStorage);
    } catch (error) {
      const cause = error instanceof Error && /quota/i.test(error.name) ? 'full' : 'blocked';
      this.#tell(`The browser's storage is ${cause}, so nothing new is kept once this page closes.`);
      return undefined;
    }
  }

  #tell(message: string): void {
    if (!this.#told.has(message)) this.#format.onProblem?.(message);
    this.#told.add(message);
  }
}

function parseEnvelope(text: string): { version: number; data: unknown } {
  try {
    const { version, data } = JSON.parse(text) as { version: number; data: unknown };
    if (Number.isInteger(version) && data !== undefined) return { version, data };
  } catch {
    // One message serves for text that is no JSON and JSON that is no save.
  }
  throw new Error('it is damaged, or is not a save');
}
