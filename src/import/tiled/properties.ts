import type * as v from 'valibot';
import { conform, isRecord } from '../../level/fields.ts';
import { LEVEL_FILE } from '../../breakout/level/definition.ts';
import { Faults } from '../../level/problem.ts';
import { nearest, quote } from '../../text/words.ts';
import type { Part } from './part.ts';

type Definition = v.GenericSchema & { readonly entries: object };

const { legend, balls, bat, rules } = LEVEL_FILE.entries;

/** A custom property is named as its field is in a level file, and checked by the same definition. */
const SUBJECTS = {
  brick: [legend.wrapped.value, ['hits', 'kind', 'color', 'drops']],
  ball: [balls.wrapped.item, ['direction', 'speed', 'radius']],
  bat: [bat.wrapped.options[0], ['width', 'speed']],
  rules: [rules.wrapped, Object.keys(rules.wrapped.entries)],
  level: [LEVEL_FILE, ['name', 'author', 'hint']],
} as const satisfies Record<string, readonly [Definition, readonly string[]]>;

type Subject = keyof typeof SUBJECTS;
export type Properties<Of extends Subject> = Partial<v.InferInput<(typeof SUBJECTS)[Of][0]>>;

/** How Tiled's spelling of a value differs from ours. */
const RESPELLINGS: Readonly<Record<string, ((text: string) => unknown) | undefined>> = {
  // Tiled puts the opacity first.
  color: (text) => text.toLowerCase().replace(/^#?(?:[\da-f]{2})?([\da-f]{6})$/, '#$1'),
  direction: (text) => text.slice(0, 100).match(/[^\s,[\]]+/g) ?? text,
};

/** The custom properties of a part that mean something for a subject. Those at fault are reported and left out. */
export function readProperties<Of extends Subject>(part: Part, subject: Of): Properties<Of> {
  const [definition, names]: readonly [Definition, readonly string[]] = SUBJECTS[subject];
  const values: Record<string, unknown> = {};
  for (const [written, value, place] of listProperties(part)) {
    const lower = written.trim().toLowerCase().replace('colour', 'color');
    const name = names.find((it) => it.toLowerCase() === lower);
    if (!name) {
      const meant = subject === 'brick' && nearest(written, names);
      if (meant) place.warn(`the property ${quote(written)} is not used; did you mean "${meant}"?`);
      // Tiled writes a text or colour that is not set as empty.
    } else if (value !== '') {
      const respelt = typeof value === 'string' ? (RESPELLINGS[name]?.(value) ?? value) : value;
      Object.assign(values, check(definition, name, respelt, place));
    }
  }
  return values as Properties<Of>;
}

function check(definition: Definition, name: string, value: unknown, place: Part): unknown {
  const faults = new Faults();
  const draft = conform(definition, { [name]: value }, faults);
  // The fields that are required, and are not this one, come from elsewhere.
  const own = faults.list.filter(({ path }) => path[0] === name);
  for (const { message } of own) place.report(message, { key: 'value' });
  return own.length === 0 && draft;
}

function listProperties(part: Part): [name: string, value: unknown, place: Part][] {
  const { properties } = part.fields;
  // Before Tiled 1.2, JSON had them as one object.
  if (isRecord(properties)) return Object.entries(properties).map(([name, value]) => [name, value, part]);
  return part.list('properties').map((property) => [property.text('name'), property.fields.value, property]);
}
