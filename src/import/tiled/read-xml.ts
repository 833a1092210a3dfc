import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LIMITS } from '../../breakout/level/limits.ts';
import type { Faults } from '../../level/problem.ts';
import { printable, skipCharacters } from '../../text/words.ts';
import { type Fields, OFFSET, Refusal } from './part.ts';

const DEEPEST = 64;
/** To place a fault, the parser spends memory on each character of every long line before it. */
const LONG_LINE = 10_000;
const MOST_IN_LONG_LINES = 3_000_000;
/** The whole text of a large layer or chunk, as CSV or base64. */
const LAYER_DATA = /(<(?:data|chunk)\b[^<>]{0,200}>)([\w+/=, \t\n-]{1000}[\w+/=, \t\n-]*)(?=<\/)/g;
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

/** What the parser is not given of a file. */
interface Withheld {
  /** How many blanks stand before the first tag. They are not XML, but are a common slip of pasting. */
  readonly start: number;
  /** The text of each large layer or chunk, by where its element begins. */
  readonly data: ReadonlyMap<number, string>;
}

/** Reads TMX, TSX or TX into the shape of its JSON twin, so that one reader serves both. */
export function readXml(text: string, faults: Faults): Fields {
  const refuse = (message: string, offset: number): never => {
    faults.add({ message, path: [], offset });
    throw new Refusal();
  };
  const start = text.length - text.trimStart().length;
  const data = new Map<number, string>();
  // Line ends stand in for the data, which keeps every offset and makes no long line.
  const markup = text.replace(LAYER_DATA, (_, tag: string, content: string, offset: number) => {
    data.set(offset, content);
    return tag + '\n'.repeat(content.length);
  });
  checkSize(markup, refuse);
  try {
    const { root } = parseXml(markup.slice(start), { includeOffsets: true });
    return root ? { ...fieldsOf(root, { start, data }), type: root.name } : {};
  } catch (error) {
    // Text that looks like closing tags can hide depth from `checkSize`, and then the stack runs out.
    if (!(error instanceof XmlError)) return refuse(`this is nested more than ${DEEPEST} deep`, 0);
    const cause = printable(error.message.split(' (line ')[0].slice(0, 100));
    return refuse(`this is not well-formed XML: ${cause}`, skipCharacters(text, start, error.pos));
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
  for (let start = 0, inLongLines = 0; start + LONG_LINE < text.length; ) {
    const lastShort = text.slice(start, start + LONG_LINE).lastIndexOf('\n');
    const end = lastShort >= 0 ? start + lastShort + 1 : text.indexOf('\n', start) + 1 || text.length;
    if (lastShort < 0) inLongLines += end - start;
    if (inLongLines > MOST_IN_LONG_LINES) {
      refuse(`very long lines hold more than ${MOST_IN_LONG_LINES} characters, past the limit; break them`, start);
    }
    start = end;
  }
}

function fieldsOf(element: XmlElement, withheld: Withheld): Fields {
  const offset = withheld.start + element.start;
  const fields: Fields = Object.assign(element.attributes, { [OFFSET]: offset });
  if (element.name === 'property') fields.value ??= element.text;
  else if (element.name === 'data' || element.name === 'chunk')
    fields.data = withheld.data.get(offset) ?? dataOf(element);

  for (const child of element.children) {
    if (!(child instanceof XmlElement)) continue;
    const [list, type] = LISTS.get(child.name) ?? [];
    if (element.name === 'template' && list) fields[child.name] = fieldsOf(child, withheld);
    else if (child.name === 'properties') fields.properties = fieldsOf(child, withheld).properties;
    else if (child.name === 'data') Object.assign(fields, fieldsOf(child, withheld));
    else if (list && !(child.name === 'tile' && 'data' in fields)) {
      if (!Array.isArray(fields[list])) fields[list] = [];
      (fields[list] as Fields[]).push(Object.assign(fieldsOf(child, withheld), type && { type }));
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
