import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS } from '../../limits.ts';
import type { Faults } from '../../problem.ts';
import { printable } from '../../words.ts';
import { type Fields, OFFSET, Refusal } from './part.ts';

const DEEPEST = 64;
/** Room for the largest layer on one line. The parser spends memory on each character of a line that has a fault. */
const LONGEST_LINE = 3_000_000;
/** The most attributes and entities. */
const MOST_MARKS = 600_000;

/** What a later step would refuse as well, but only once all of it had been parsed. */
const COUNTED = [
  [/\b(?:class|type)="ball"/gi, LIMITS.balls, 'balls'],
  [/<chunk\b/g, 16_384, 'chunks'],
] as const;

/** The list that each element joins in Tiled's JSON, and for a layer its `type` there. */
const LISTS = new Map<string, readonly [list: string, type?: string]>([
  ['layer', ['layers', 'tilelayer']],
  ['objectgroup', ['layers', 'objectgroup']],
  ['group', ['layers', 'group']],
  ['tileset', ['tilesets']],
  ['tile', ['tiles']],
  ['object', ['objects']],
  ['chunk', ['chunks']],
  ['property', ['properties']],
]);

/** Reads TMX, TSX or TX into the shape of its JSON twin, so that one reader serves both. */
export function readXml(text: string, faults: Faults): Fields {
  const refuse = (message: string, offset: number): never => {
    faults.add({ message, path: [], offset });
    throw new Refusal();
  };
  checkSize(text, refuse);
  try {
    // Blanks before the declaration are not XML, but are a common slip of pasting.
    const start = text.length - text.trimStart().length;
    const { root } = parseXml(text.slice(start), { includeOffsets: true });
    return root ? { ...fieldsOf(root, start), type: root.name } : {};
  } catch (error) {
    // Text that looks like closing tags can hide depth from `checkSize`, and then the stack runs out.
    if (!(error instanceof XmlError)) return refuse(`this is nested more than ${DEEPEST} deep`, 0);
    const cause = printable(error.message.split(' (line ')[0].slice(0, 100));
    return refuse(`this is not well-formed XML: ${cause}`, offsetAfter(text, error.pos));
  }
}

/** The parser has no limits of its own, so they are checked before it spends anything. */
function checkSize(text: string, refuse: (message: string, offset: number) => never): void {
  let depth = 0;
  let marks = 0;
  for (const { 0: mark, index } of text.matchAll(/<!ENTITY|<[/!?]?|\/>|[=&]/g)) {
    if (mark === '<!ENTITY') refuse('XML entities are not read; Tiled never writes them', index);
    else if (mark === '</' || mark === '/>') depth = Math.max(depth - 1, 0);
    else if (mark === '<') depth++;
    else marks++;
    if (depth > DEEPEST) refuse(`this is nested more than ${DEEPEST} deep`, index);
    if (marks > MOST_MARKS) refuse(`there are more than ${MOST_MARKS} attributes and entities, past the limit`, index);
  }
  for (const [pattern, most, things] of COUNTED) {
    let count = 0;
    for (const { index } of text.matchAll(pattern)) {
      if (++count > most) refuse(`there are more than ${most} ${things}, past the limit`, index);
    }
  }
  for (let start = 0; start + LONGEST_LINE < text.length; ) {
    const next = text.lastIndexOf('\n', start + LONGEST_LINE) + 1;
    if (next <= start) refuse(`this line is longer than ${LONGEST_LINE} characters, which is the limit`, start);
    start = next;
  }
}

function fieldsOf(element: XmlElement, start: number): Fields {
  const fields: Fields = Object.assign(element.attributes, { [OFFSET]: start + element.start });
  if (element.name === 'property') fields.value ??= element.text;
  else if (element.name === 'data' || element.name === 'chunk') fields.data = dataOf(element);

  for (const child of element.children) {
    if (!(child instanceof XmlElement)) continue;
    const [list, type] = LISTS.get(child.name) ?? [];
    if (element.name === 'template' && list) fields[child.name] = fieldsOf(child, start);
    else if (child.name === 'properties') fields.properties = fieldsOf(child, start).properties;
    else if (child.name === 'data') Object.assign(fields, fieldsOf(child, start));
    else if (list && !(child.name === 'tile' && 'data' in fields)) {
      if (!Array.isArray(fields[list])) fields[list] = [];
      (fields[list] as Fields[]).push(Object.assign(fieldsOf(child, start), type && { type }));
    }
  }
  return fields;
}

/** A layer's or chunk's ids: its `<tile>` elements if it has any, or else its text. */
function dataOf({ children }: XmlElement): string | string[] {
  const elements = children.filter((child) => child instanceof XmlElement);
  if (elements.length > 0) return elements.filter(({ name }) => name === 'tile').map((it) => it.attributes.gid ?? '0');
  return children.map((child) => ('text' in child ? child.text : '')).join('');
}

/** The parser counts in code points, from the first that is not blank. */
function offsetAfter(text: string, codePoints: number): number {
  let offset = text.length - text.trimStart().length;
  for (let left = codePoints; left > 0; left--) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}
