import {
  color,
  described,
  type Field,
  isRecord,
  list,
  mismatch,
  object,
  optional,
  pair,
  range,
  simple,
  text,
  whole,
} from '../../level/fields.ts';
import { nameOf } from '../../text/words.ts';
import type { Option } from '../mods/mod.ts';
import { LIMITS } from './limits.ts';

export type Options = Readonly<Record<string, Option>>;

const ANY_NUMBER = [-1e9, 1e9] as const;
const point = pair(range(ANY_NUMBER), 'two numbers, [x, y]');
const flag = simple({ type: 'boolean' }, 'true or false', (it) => (typeof it === 'boolean' ? it : undefined));

const FIELDS: Record<Option['type'], (option: Option) => Field> = {
  number: (option) => range(option.range ?? ANY_NUMBER),
  whole: (option) => whole(option.range ?? ANY_NUMBER),
  flag: () => flag,
  color: () => color,
  point: () => point,
  points: () => list(point, LIMITS.points, 'points'),
  tiles: () => list(text(LIMITS.cells), LIMITS.cells, 'rows'),
};

/** The fields that read some options. One with no default must be given, unless `areOptional`. */
export function fieldsOf(options: Options, areOptional: boolean): Record<string, Field> {
  const entries = Object.entries(options).map(([name, option]) => {
    const { type, value, description } = option;
    const words = [description && `${description}.`, value !== undefined && `${value} by default.`].filter(Boolean);
    const describe = areOptional || value !== undefined ? optional : described;
    return [name, describe<unknown>(FIELDS[type](option), words.join(' '))];
  });
  return Object.fromEntries(entries) as Record<string, Field>;
}

/** The given values in the order of the options, with the defaults filled in. */
export function withDefaults<Value>(
  options: Options,
  given: Readonly<Record<string, Value>> = {},
): Record<string, Value> {
  const entries = Object.entries(options).map(([name, { value }]) => [name, given[name] ?? value]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Record<string, Value>;
}

/** An object whose `type` says which options it has. A text editor takes any keys for a mod's type. */
export function typedObject<Value>(
  name: Field<string>,
  types: ReadonlyMap<string, { readonly options: Options; readonly description: string }>,
  modsName: RegExp,
): Field<Value> {
  const expected = 'an object with a "type", such as { "type": "portal", "from": [3, 9], "to": [18, 2] }';
  const variants = new Map(
    Array.from(types, ([key, { options, description }]) => {
      const type = { ...name, schema: { const: key, description: `${description}.` } };
      return [key, object<object>({ type, ...fieldsOf(options, false) }, expected)];
    }),
  );
  const ofMod = {
    type: 'object',
    properties: { type: { type: 'string', pattern: modsName.source, description: "A mod's type of object." } },
    required: ['type'],
  };
  return {
    schema: { anyOf: [...Array.from(variants.values(), ({ schema }) => schema), ofMod] },
    read(value, path, faults) {
      const given = isRecord(value) && Object.entries(value).find(([key]) => key.toLowerCase() === 'type');
      if (!isRecord(value)) return mismatch(value, path, faults, expected);
      if (!given) {
        faults.add({
          path,
          message: `${nameOf(path)} needs a "type", which is one of ${[...types.keys()].join(', ')}`,
        });
        return undefined;
      }
      const variant = variants.get(name.read(given[1], [...path, 'type'], faults) ?? '');
      return (variant as Field<Value> | undefined)?.read(value, path, faults);
    },
  };
}
