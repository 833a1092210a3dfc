import { printParseErrorCode, visit } from 'jsonc-parser';
import type { Faults, Path } from './problem.ts';
import { quote } from '../text/words.ts';

/** How much JSON a reader takes before it gives up. Each is checked while reading, before memory is spent. */
export interface JsonLimits {
  readonly depth: number;
  /** The most items in one list or object. */
  readonly items: number;
  readonly values: number;
  /** The most lists and objects, which cost far more than other values. By default, as many as `values`. */
  readonly containers?: number;
}

const SYNTAX_MESSAGES: Readonly<Record<string, string>> = {
  InvalidNumberFormat: 'this is not a number that JSON knows',
  UnexpectedEndOfNumber: 'this number is not finished',
  PropertyNameExpected: 'a key in double quotes should be here',
  ValueExpected: 'a value should be here',
  ColonExpected: 'a colon is missing before this',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'the file should have ended before this',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this text has no closing quote',
  InvalidUnicode: 'this text has a \\u that four hex digits do not follow',
  InvalidEscapeCharacter: 'this text has a lone backslash; write \\\\ for one',
  InvalidCharacter: 'this text holds a tab or another control character',
};

type Container = unknown[] | Record<string, unknown>;

interface Open {
  readonly container: Container;
  /** The key or index that is being read. */
  key: string | number;
  items: number;
}

/** Stops the reading at a fault that leaves the rest without meaning. */
class Abandon extends Error {}

/** Reads JSON with comments and trailing commas. Undefined if the faults that it adds leave nothing to go on with. */
export function readJson(text: string, limits: JsonLimits, faults: Faults): unknown {
  const root: unknown[] = [];
  const stack: Open[] = [{ container: root, key: 0, items: 0 }];
  let values = 0;
  let containersLeft = limits.containers ?? limits.values;

  const path = (): Path => stack.slice(1).map((open) => open.key);

  function abandon(message: string, offset: number): never {
    faults.add({ message, path: path().slice(0, -1), offset });
    throw new Abandon();
  }

  function put(value: unknown, offset: number): void {
    const open = stack[stack.length - 1];
    if (++open.items > limits.items) abandon(`there are more than ${limits.items} items here, past the limit`, offset);
    if (++values > limits.values) abandon(`there are more than ${limits.values} values, past the limit`, offset);
    if (Array.isArray(open.container)) open.key = open.container.push(value) - 1;
    else open.container[open.key] = value;
  }

  function begin(container: Container, offset: number): void {
    if (stack.length > limits.depth) abandon(`this is nested more than ${limits.depth} deep`, offset);
    put(container, offset);
    if (--containersLeft < 0) abandon('there are too many lists and objects, past the limit', offset);
    stack.push({ container, key: '', items: 0 });
  }

  try {
    visit(
      text,
      {
        // With no prototype, a key such as "__proto__" is a key like any other.
        onObjectBegin: (offset) => begin(Object.create(null) as Container, offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: () => void stack.pop(),
        onArrayEnd: () => void stack.pop(),
        onLiteralValue: put,
        onObjectProperty(key, offset) {
          const open = stack[stack.length - 1];
          open.key = key;
          if (key in open.container)
            faults.add({ message: `duplicate key ${quote(key)}; keep one`, path: path(), offset });
        },
        onError(code, offset, length) {
          const name = printParseErrorCode(code);
          const message = SYNTAX_MESSAGES[name] ?? describeStray(text.slice(offset, offset + length));
          if (name !== 'CommaExpected' || offset >= text.length) abandon(message, offset);
          // A forgotten comma is the one slip after which the rest still means what it says.
          if (!/["[{\d-]/.test(text[offset])) abandon('a closing bracket is missing, or of the wrong kind', offset);
          faults.add({ message, path: path().slice(0, -1), offset });
          if (faults.leftOut > 0) throw new Abandon();
        },
      },
      { allowTrailingComma: true },
    );
    return root[0];
  } catch (error) {
    if (error instanceof Abandon) return undefined;
    throw error;
  }
}

function describeStray(stray: string): string {
  if (/^['‘’“”]/.test(stray)) return 'JSON takes straight double quotes (") only';
  if (stray.startsWith('```')) return 'this is a Markdown code fence; remove it, and the one at the end';
  if (/^\s/.test(stray)) return 'this is a special space, such as a no-break one; retype it';
  return `${quote(stray)} is not JSON; keys and text go in double quotes`;
}
