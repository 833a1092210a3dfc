// A file format is defined once, from these parts. Each checks a value, and says the same as JSON Schema.
import type { Range } from '../text/refuse.ts';
import { nameOf, nearest, quote } from '../text/words.ts';
import type { Faults, Path } from './problem.ts';

/** A value with holes where it was at fault. What is sound is kept, so that later checks can report in the same run. */
export type Salvaged<Value> = Value extends object ? { [Key in keyof Value]?: Salvaged<Value[Key]> } : Value;

export interface Field<Value = unknown> {
  readonly schema: Readonly<Record<string, unknown>>;
  readonly isOptional?: boolean;
  /** An object's fields, in their order. */
  readonly fields?: Readonly<Record<string, Field>>;
  /** Forgives numbers in quotes, and names in another letter case. Undefined where it has added a fault. */
  read(value: unknown, path: Path, faults: Faults): Salvaged<Value> | undefined;
}

/** What other games call things. */
const OTHER_NAMES = new Map([
  ...['bricks', 'layout', 'rows', 'grid', 'map'].map((name) => [name, 'tiles'] as const),
  ['paddle', 'bat'],
  ['title', 'name'],
  ['hp', 'hits'],
  ['type', 'kind'],
  ['powerup', 'drops'],
]);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `expected` finishes the sentence "… must be". */
export function mismatch(value: unknown, path: Path, faults: Faults, expected: string, advice = ''): undefined {
  faults.add({ path, message: `${nameOf(path) || faults.subject} must be ${expected}, not ${quote(value)}${advice}` });
}

/** A field that `accept` reads in one go, or refuses with undefined. */
export function simple<Value>(
  schema: Field['schema'],
  expected: string,
  accept: (value: unknown) => Value | undefined,
): Field<Value> {
  return {
    schema,
    read: (value, path, faults) => (accept(value) as Salvaged<Value>) ?? mismatch(value, path, faults, expected),
  };
}

function numeric(schema: Field['schema'], expected: string, isAllowed: (value: number) => boolean): Field<number> {
  return simple(schema, expected, (value) => {
    const isQuoted =
      typeof value === 'string' && value.length <= 40 && /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(value);
    const number = isQuoted ? Number(value) : value;
    return typeof number === 'number' && isAllowed(number) ? number : undefined;
  });
}

export function range([minimum, maximum]: Range): Field<number> {
  const expected = `a number from ${minimum} to ${maximum}`;
  return numeric({ type: 'number', minimum, maximum }, expected, (it) => it >= minimum && it <= maximum);
}

export function whole([minimum, maximum]: Range): Field<number> {
  const isAllowed = (it: number): boolean => Number.isInteger(it) && it >= minimum && it <= maximum;
  return numeric({ type: 'integer', minimum, maximum }, `a whole number from ${minimum} to ${maximum}`, isAllowed);
}

export function positive(maximum: number): Field<number> {
  const schema = { type: 'number', exclusiveMinimum: 0, maximum };
  return numeric(schema, `a number above 0, and ${maximum} at most`, (it) => it > 0 && it <= maximum);
}

export function exactly<const Value extends number>(number: Value): Field<Value> {
  return numeric({ const: number }, String(number), (it) => it === number) as Field<Value>;
}

export function text(maxLength?: number): Field<string> {
  return {
    schema: { type: 'string', maxLength },
    read(value, path, faults) {
      if (typeof value !== 'string' && typeof value !== 'number')
        return mismatch(value, path, faults, 'text in quotes');
      const isLong = maxLength !== undefined && String(value).length > maxLength;
      return isLong ? mismatch(value, path, faults, `${maxLength} characters or fewer`) : String(value);
    },
  };
}

export function matching(pattern: RegExp, expected: string): Field<string> {
  const accept = (it: unknown): string | undefined => (typeof it === 'string' && pattern.test(it) ? it : undefined);
  return simple({ type: 'string', pattern: pattern.source }, expected, accept);
}

export const color = matching(/^#([0-9a-fA-F]{3}){1,2}$/, 'a colour such as "#ff8800"');

export function oneOf<Name extends string>(names: readonly Name[]): Field<Name> {
  return {
    schema: { enum: names, type: 'string' },
    read(value, path, faults) {
      const name = typeof value === 'string' ? sameName(value, names) : undefined;
      if (name) return name as Salvaged<Name>;
      const meant = typeof value === 'string' && nearest(value, names);
      return mismatch(value, path, faults, `one of ${names.join(', ')}`, meant ? `; did you mean "${meant}"?` : '');
    },
  };
}

export function described<Value>(field: Field<Value>, description: string): Field<Value> {
  return { ...field, schema: { ...field.schema, description } };
}

export function optional<Value>(field: Field<Value>, description = ''): Field<Value | undefined> {
  return {
    ...described(field, description),
    isOptional: true,
    read: (value, path, faults) =>
      value === undefined || value === null ? undefined : field.read(value, path, faults),
  };
}

/** `choose` says which of two fields a value is meant for, or with undefined that it is for neither. */
export function either<One, Other>(
  options: readonly [Field<One>, Field<Other>],
  expected: string,
  choose: (value: unknown) => 0 | 1 | undefined,
): Field<One | Other> {
  return {
    schema: { anyOf: options.map(({ schema }) => schema) },
    read(value, path, faults) {
      const chosen = choose(value);
      if (chosen === undefined) return mismatch(value, path, faults, expected);
      return options[chosen].read(value, path, faults) as Salvaged<One | Other>;
    },
  };
}

export function pair(item: Field<number>, expected: string): Field<[number, number]> {
  return tuple([item, item], expected);
}

/** A list with one number for each of `items`. */
export function tuple<Numbers extends number[]>(items: Field<number>[], expected: string): Field<Numbers> {
  return {
    schema: { type: 'array', items: items.map(({ schema }) => schema), minItems: items.length, additionalItems: false },
    read(value, path, faults) {
      if (!Array.isArray(value) || value.length !== items.length) return mismatch(value, path, faults, expected);
      return items.map((item, index) => item.read(value[index], [...path, index], faults)) as Salvaged<Numbers>;
    },
  };
}

/** `noun` is the items' name, in the plural. */
export function list<Item>(item: Field<Item>, maxItems: number, noun: string): Field<Item[]> {
  return {
    schema: { type: 'array', items: item.schema, maxItems },
    read(value, path, faults) {
      if (!Array.isArray(value)) return mismatch(value, path, faults, `a list of ${noun}`);
      if (value.length > maxItems) return mismatch(value, path, faults, `${maxItems} ${noun} or fewer`);
      return Array.from(value, (it, index) => item.read(it, [...path, index], faults));
    },
  };
}

/** An object with any keys. `keys` is for the schema alone: the format says better what is wrong with one. */
export function record<Item>(item: Field<Item>, expected: string, keys = /./): Field<Record<string, Item>> {
  return {
    schema: {
      type: 'object',
      propertyNames: { type: 'string', pattern: keys.source },
      additionalProperties: item.schema,
    },
    read(value, path, faults) {
      if (!isRecord(value)) return mismatch(value, path, faults, expected);
      return Object.fromEntries(Object.keys(value).map((key) => [key, item.read(value[key], [...path, key], faults)]));
    },
  };
}

export type FieldsOf<Value> = { readonly [Key in keyof Required<Value>]: Field<Value[Key]> };

export function object<Value>(fields: FieldsOf<Value>, expected: string): Field<Value> {
  const entries = Object.entries<Field>(fields);
  return {
    fields,
    schema: {
      type: 'object',
      properties: Object.fromEntries(entries.map(([name, { schema }]) => [name, schema])),
      required: entries.flatMap(([name, { isOptional }]) => (isOptional ? [] : [name])),
      additionalProperties: false,
    },
    read(value, path, faults) {
      if (!isRecord(value)) return mismatch(value, path, faults, expected);
      return readObject(fields, value, path, faults) as Salvaged<Value>;
    },
  };
}

function readObject(
  fields: Readonly<Record<string, Field>>,
  value: Record<string, unknown>,
  path: Path,
  faults: Faults,
): unknown {
  const names = Object.keys(fields);
  const result: Record<string, unknown> = {};
  const misspelt: (string | undefined)[] = [];
  for (const key of Object.keys(value)) {
    const name = sameName(key, names);
    const at = [...path, key];
    if (name === undefined) {
      // Past the most that are listed, only the count matters.
      const meant = faults.leftOut > 0 ? undefined : guessKey(key, names);
      const guess = meant ? `did you mean "${meant}"?` : `the keys here are ${names.join(', ')}`;
      const home = names.find((other) => sameName(key, Object.keys(fields[other].fields ?? {})));
      const advice = home ? `it belongs inside "${home}"` : guess;
      faults.add({ path: at, isAtKey: true, message: `unknown key ${quote(key)}; ${advice}` });
      if (meant) misspelt.push(meant);
    } else if (name in result) {
      faults.add({ path: at, isAtKey: true, message: `duplicate key ${quote(key)}, in another letter case; keep one` });
    } else {
      result[name] = fields[name].read(value[key], [...path, name], faults);
    }
  }
  for (const name of names) {
    if (name in result || fields[name].isOptional || misspelt.includes(name)) continue;
    faults.add({ path, message: `${nameOf(path) || faults.subject} needs "${name}"` });
  }
  return result;
}

function guessKey(key: string, names: readonly string[]): string | undefined {
  const known = OTHER_NAMES.get(key.toLowerCase());
  return known && names.includes(known) ? known : nearest(key, names);
}

function sameName(word: string, names: readonly string[]): string | undefined {
  if (names.includes(word)) return word;
  const lower = word.trim().toLowerCase();
  return names.find((name) => name.toLowerCase() === lower);
}
