import { SaxesParser } from 'saxes';
import { LIMITS } from '../../breakout/level/limits.ts';
import { printable } from '../../text/words.ts';

/** Told of each part of an XML text in turn. Offsets count from the start of the text. */
export interface XmlListener {
  open(name: string, attributes: Record<string, string>, offset: number): void;
  text(content: string): void;
  close(): void;
  refuse(message: string, offset: number): never;
}

const DEEPEST = 64;
/** How many characters the parser is given at a time. */
const SLICE = 65_536;
/** Inside a tag or comment, each of these characters can cost the parser a string of its own. */
const IS_COSTLY = Uint8Array.from({ length: 128 }, (_, code) =>
  Number('\t\n"\'[]?-'.includes(String.fromCharCode(code))),
);
const MOST_COSTLY = 1_500_000;

/** What costs memory while it is parsed, or would be refused only afterwards. */
const COUNTED = [
  [/=["'\s]|&/g, 600_000, 'attributes and entities'],
  [/\b(?:class|type)="ball"/gi, LIMITS.balls, 'balls'],
  [/<chunk\b/g, 16_384, 'chunks'],
] as const;

/** Parses XML with no tree, and refuses at the first fault or at a limit. The parser has no limits of its own. */
export function streamXml(text: string, listener: XmlListener): void {
  checkCounts(text, listener);
  // Blanks before the first tag are not XML, but are a common slip of pasting.
  const start = text.length - text.trimStart().length;
  const parser = new SaxesParser({ position: false, xmlns: false });
  let depth = 0;
  /** Where the present tag, comment or text begins, and how far costly characters have been counted. */
  let [partStart, countedTo] = [start, start];
  let costly = 0;

  function countCostly(end: number): void {
    if (text[partStart] !== '<') return;
    for (countedTo = Math.max(countedTo, partStart); countedTo < end; countedTo++) {
      costly += IS_COSTLY[text.charCodeAt(countedTo)] ?? 0;
    }
    if (costly <= MOST_COSTLY) return;
    listener.refuse(`tags and comments hold more than ${MOST_COSTLY} breaks and marks, past the limit`, partStart);
  }

  function endMarkup(): void {
    const end = text.indexOf('>', start + parser.position - 1) + 1;
    countCostly(end);
    partStart = end;
  }

  parser.on('opentag', ({ name, attributes }) => {
    const offset = text.lastIndexOf('<', start + parser.position - 1);
    if (++depth > DEEPEST) listener.refuse(`this is nested more than ${DEEPEST} deep`, offset);
    endMarkup();
    listener.open(name, attributes, offset);
  });
  parser.on('closetag', () => {
    depth--;
    endMarkup();
    listener.close();
  });
  parser.on('text', (content) => {
    // The parser has read the "<" that ends the text.
    partStart = start + parser.position - 1;
    listener.text(content);
  });
  parser.on('cdata', (content) => {
    endMarkup();
    listener.text(content);
  });
  for (const other of ['comment', 'processinginstruction'] as const) parser.on(other, endMarkup);
  parser.on('error', ({ message }) => {
    const cause = printable(message.slice(0, 100)).replace(/\.$/, '');
    const at = Math.min(start + parser.position, text.length) - 1;
    listener.refuse(
      `this is not well-formed XML: ${cause}`,
      /close tag|closing tag/.test(cause) ? text.lastIndexOf('<', at) : at,
    );
  });

  for (let at = start; at < text.length; at += SLICE) {
    parser.write(text.slice(at, at + SLICE));
    countCostly(Math.min(at + SLICE, text.length));
  }
  parser.close();
}

function checkCounts(text: string, listener: XmlListener): void {
  const entity = text.indexOf('<!ENTITY');
  if (entity >= 0) listener.refuse('XML entities are not read; Tiled never writes them', entity);
  for (const [pattern, most, things] of COUNTED) {
    let count = 0;
    for (const { index } of text.matchAll(pattern)) {
      if (++count > most) listener.refuse(`there are more than ${most} ${things}, past the limit`, index);
    }
  }
}
