import { isRecord } from '../../level/fields.ts';
import { LEVEL_PARTS, type LevelFile } from './definition.ts';
import type { Level } from './level.ts';

const { level, brick, ball, bat, rules } = LEVEL_PARTS;

/** The definition of the objects under each key, which gives their keys' order. */
const INNER: Readonly<Record<string, object | undefined>> = {
  legend: brick.fields,
  objects: { type: true, tiles: true },
  balls: ball.fields,
  bat: bat.fields,
  rules: rules.fields,
};

/**
 * A level as tidy JSON: keys in a fixed order, and one row, legend entry, object or ball a line.
 * It writes what it is given, and neither adds nor drops a default.
 */
export function formatLevel(file: LevelFile | Level): string {
  const lines = entriesOf(file, level.fields).map(([key, value]) => pair(key, formatField(key, value)));
  return `${block('{', lines, '}', '')}\n`;
}

function formatField(key: string, value: unknown): string {
  const format = (item: unknown): string => inline(item, INNER[key]);
  if (key !== 'cell' && Array.isArray(value)) return block('[', value.map(format), ']', '  ');
  if (key !== 'legend' || !isRecord(value)) return format(value);
  const lines = entriesOf(value).map(([character, entry]) => pair(character, format(entry)));
  return block('{', lines, '}', '  ');
}

function inline(value: unknown, order?: object): string {
  if (Array.isArray(value)) return `[${value.map((item) => inline(item)).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value ?? null);
  const pairs = entriesOf(value, order).map(([key, item]) => pair(key, inline(item)));
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

function block(open: string, lines: readonly string[], close: string, indent: string): string {
  if (lines.length === 0) return open + close;
  return `${open}\n${lines.map((line) => `${indent}  ${line}`).join(',\n')}\n${indent}${close}`;
}

function pair(key: string, text: string): string {
  return `${JSON.stringify(key)}: ${text}`;
}

/** The keys that `order` has come first, in its order, and the rest by their code units. */
function entriesOf(value: object, order: object = {}): [string, unknown][] {
  const entries = new Map<string, unknown>(Object.entries(value));
  const keys = new Set([...Object.keys(order), ...Object.keys(value).sort()]);
  return [...keys].filter((key) => entries.get(key) !== undefined).map((key) => [key, entries.get(key)]);
}
