import { type Node, parseTree } from 'jsonc-parser';
import type { Fault, Faults, Path, Problem } from './problem.ts';

/** Turns faults into problems. With the file's text they get lines and columns, and come in its order. */
export function locateFaults(faults: Faults, text?: string): Problem[] {
  const problems = text === undefined ? faults.list.map(toProblem) : withLines(faults.list, text);
  if (faults.leftOut > 0) {
    problems.push({ ...problems[problems.length - 1], message: `and ${faults.leftOut} more problems` });
  }
  return problems;
}

function toProblem({ message, path, isWarning }: Fault): Problem {
  const pointer = path.map((part) => `/${String(part).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
  return { severity: isWarning ? 'warning' : 'error', message, path: pointer };
}

function withLines(faults: readonly Fault[], text: string): Problem[] {
  // A file that was abandoned, and may be too deep to parse, has only faults that know their offsets.
  const needsTree = faults.some((fault) => fault.offset === undefined);
  const root = needsTree ? parseTree(text, [], { allowTrailingComma: true }) : undefined;
  const placed = faults.map((fault) => ({ fault, offset: fault.offset ?? (root ? offsetOf(fault, root, text) : 0) }));
  let line = 1;
  let column = 1;
  let at = 0;
  return placed
    .sort((one, other) => one.offset - other.offset)
    .map(({ fault, offset }) => {
      for (; at < offset; at++) {
        if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) [line, column] = [line + 1, 1];
        else if (!isSecondHalf(text.charCodeAt(at))) column++;
      }
      return { ...toProblem(fault), line, column };
    });
}

function offsetOf({ path, isAtKey, character }: Fault, root: Node, text: string): number {
  const node = deepestNode(root, path);
  if (isAtKey && node.parent?.type === 'property') return node.parent.offset;
  if (character === undefined) return node.offset;
  if (node.type === 'array') return (node.children?.[character] ?? node).offset;

  // An escape, or a pair of them, is one character of the row and several of the file.
  const spelling = /\\ud[89ab]..\\ud[c-f]..|\\u....|\\.|./gisu;
  spelling.lastIndex = node.offset + 1;
  for (let passed = 0; passed < character; passed++) spelling.exec(text);
  return spelling.lastIndex;
}

/** The value at a path, or the nearest one around it that the file has. */
function deepestNode(root: Node, path: Path): Node {
  let node = root;
  for (const part of path) {
    const child = typeof part === 'number' ? node.children?.[part] : valueAt(node, part);
    if (!child) break;
    node = child;
  }
  return node;
}

function valueAt(node: Node, key: string): Node | undefined {
  if (node.type !== 'object') return undefined;
  const keyOf = (property: Node): string => String(property.children?.[0].value);
  const property =
    node.children?.findLast((child) => keyOf(child) === key) ??
    node.children?.find((child) => keyOf(child).trim().toLowerCase() === key.toLowerCase());
  return property?.children?.[1];
}

function isSecondHalf(unit: number): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}
