import * as v from 'valibot';
import type { Faults, Path } from './problem.ts';
import { nameOf, nearest, quote } from '../text/words.ts';

/** A value with holes where it was at fault. */
export type Draft<Value> = Value extends object ? { [Key in keyof Value]?: Draft<Value[Key]> } : Value;

/** The parts of a valibot schema that say what is inside it. Which of them it has depends on its `type`. */
interface Shape extends v.GenericSchema {
  readonly message: string;
  readonly wrapped: Shape;
  readonly entries: Readonly<Record<string, Shape>>;
  readonly item: Shape;
  readonly items: readonly Shape[];
  readonly value: Shape;
  readonly options: readonly (Shape & string)[];
  readonly pipe?: readonly { readonly type: string; readonly requirement?: number; readonly message?: string }[];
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

/**
 * Checks a value against a definition, forgiving numbers in quotes and names in another letter case.
 * valibot alone gives all or nothing; this keeps what is sound, so that later checks can report in the same run.
 */
export function conform<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  faults: Faults,
): Draft<v.InferInput<Schema>> | undefined {
  return read(schema as unknown as Shape, value, [], faults) as Draft<v.InferInput<Schema>> | undefined;
}

function read(shape: Shape, value: unknown, path: Path, faults: Faults): unknown {
  const refuse = (expected: string): undefined => {
    const suggestion = shape.type === 'picklist' && typeof value === 'string' && nearest(value, shape.options);
    const advice = suggestion ? `; did you mean "${suggestion}"?` : '';
    faults.add({ path, message: `${nameOf(path)} must be ${expected}, not ${quote(value)}${advice}` });
  };

  switch (shape.type) {
    case 'optional':
      return value === undefined || value === null ? undefined : read(shape.wrapped, value, path, faults);
    case 'union': {
      const option = shape.options.find((it) => suits(it, value));
      return option ? read(option, value, path, faults) : refuse(shape.message);
    }
    case 'strict_object':
      return isRecord(value) ? readObject(shape, value, path, faults) : refuse(shape.message);
    case 'record':
      if (!isRecord(value)) return refuse(shape.message);
      return Object.fromEntries(
        Object.entries(value).map(([key, entry]) => [key, read(shape.value, entry, [...path, key], faults)]),
      );
    case 'strict_tuple':
      if (!Array.isArray(value) || value.length !== shape.items.length) return refuse(shape.message);
      return shape.items.map((item, index) => read(item, value[index], [...path, index], faults));
    case 'array': {
      if (!Array.isArray(value)) return refuse(shape.message);
      const limit = shape.pipe?.find((action) => action.type === 'max_length');
      if (limit?.requirement !== undefined && value.length > limit.requirement) return refuse(String(limit.message));
      return Array.from(value, (item, index) => read(shape.item, item, [...path, index], faults));
    }
    default: {
      const result = v.safeParse(shape, respell(shape, value));
      return result.success ? result.output : refuse(result.issues[0].message);
    }
  }
}

function readObject(shape: Shape, value: Record<string, unknown>, path: Path, faults: Faults): unknown {
  const names = Object.keys(shape.entries);
  const result: Record<string, unknown> = {};
  const misspelt: (string | undefined)[] = [];
  for (const key of Object.keys(value)) {
    const name = names.includes(key) ? key : sameName(key, names);
    const at = [...path, key];
    if (name === undefined) {
      // Past the most that are listed, only the count matters.
      const meant = faults.leftOut > 0 ? undefined : guessKey(key, names);
      const guess = meant ? `did you mean "${meant}"?` : `the keys here are ${names.join(', ')}`;
      const home = names.find((other) => sameName(key, Object.keys(shape.entries[other].wrapped?.entries ?? {})));
      const advice = home ? `it belongs inside "${home}"` : guess;
      faults.add({ path: at, isAtKey: true, message: `unknown key ${quote(key)}; ${advice}` });
      if (meant) misspelt.push(meant);
    } else if (name in result) {
      faults.add({ path: at, isAtKey: true, message: `duplicate key ${quote(key)}, in another letter case; keep one` });
    } else {
      result[name] = read(shape.entries[name], value[key], [...path, name], faults);
    }
  }
  for (const name of names) {
    if (name in result || shape.entries[name].type === 'optional' || misspelt.includes(name)) continue;
    faults.add({ path, message: `${nameOf(path)} needs "${name}"` });
  }
  return result;
}

function guessKey(key: string, names: readonly string[]): string | undefined {
  const known = OTHER_NAMES.get(key.toLowerCase());
  return known && names.includes(known) ? known : nearest(key, names);
}

function sameName(word: string, names: readonly string[]): string | undefined {
  const lower = word.trim().toLowerCase();
  return names.find((name) => name.toLowerCase() === lower);
}

/** What a person meant by a word or a number in quotes. */
function respell(shape: Shape, value: unknown): unknown {
  if (typeof value === 'number' && shape.type === 'string') return String(value);
  if (typeof value !== 'string' || shape.type === 'string') return value;
  if (shape.type === 'picklist') return sameName(value, shape.options) ?? value;
  if (value.length > 40) return value;
  if (sameName(value, ['false'])) return false;
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(value.trim()) ? Number(value) : value;
}

function suits(shape: Shape, value: unknown): boolean {
  if (shape.type === 'strict_object') return isRecord(value);
  if (shape.type === 'array') return Array.isArray(value);
  return v.is(shape, shape.type === 'string' ? value : respell(shape, value));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
