import { visit } from 'jsonc-parser';

// In a tidy file each field, row, legend entry and ball has a line. A comment is tied to one of those by an anchor,
// such as "name", "tiles/3" or "legend/X", and so finds its place again when the file is written anew.

export interface Comment {
  readonly text: string;
  readonly anchor: string;
  /** It follows its anchor on the same line. */
  readonly isTrailing: boolean;
}

/** The items of a list, from an index on, have moved by so many places. */
export interface Shift {
  readonly list: 'tiles' | 'objects' | 'balls';
  readonly from: number;
  readonly by: number;
}

const BLOCKS = new Set(['tiles', 'legend', 'objects', 'balls']);
const [OPENING, CLOSING, END] = ['{', '}', 'end of file'];

/** The comments of a level's text, which must be sound JSON otherwise. */
export function commentsIn(text: string): Comment[] {
  if (!/\/[/*]/.test(text)) return [];
  const comments: Comment[] = [];
  let waiting: string[] = [];
  let last = { anchor: OPENING, line: -1 };
  const arrive = (anchor: string, line: number): void => {
    for (const comment of waiting) comments.push({ text: comment, anchor, isTrailing: false });
    waiting = [];
    last = { anchor, line };
  };
  walk(text, arrive, (comment, line) => {
    if (line === last.line) comments.push({ text: comment, anchor: last.anchor, isTrailing: true });
    else waiting.push(comment);
  });
  arrive(END, -1);
  return comments;
}

export function shiftComments(comments: readonly Comment[], { list, from, by }: Shift): Comment[] {
  return comments.map((comment) => {
    const index = Number(new RegExp(`^${list}/(\\d+)$`).exec(comment.anchor)?.[1]);
    return index >= from ? { ...comment, anchor: `${list}/${Math.max(index + by, 0)}` } : comment;
  });
}

/** Puts comments into a tidy text. One whose anchor is gone moves to the end of its list, or of the level. */
export function withComments(tidy: string, comments: readonly Comment[]): string {
  if (comments.length === 0) return tidy;
  const lines = tidy.split('\n');
  const lineOf = new Map([[END, lines.length - 1]]);
  walk(tidy, (anchor, line) => lineOf.set(anchor, line));

  const byLine = new Map<number, Comment[]>();
  for (const comment of comments) {
    const { anchor } = comment;
    const line = lineOf.get(anchor) ?? lineOf.get(`${anchor.split('/')[0]}${CLOSING}`) ?? lines.length - 2;
    const here = byLine.get(line) ?? [];
    here.push(lineOf.has(anchor) ? comment : { ...comment, isTrailing: false });
    byLine.set(line, here);
  }
  for (const [line, here] of byLine) {
    const indent = ' '.repeat(lines[line].search(/\S|$/) + (/^\s*[\]}]/.test(lines[line]) ? 2 : 0));
    const after = here.at(-1)?.isTrailing ? ` ${here.pop()?.text}` : '';
    lines[line] = here.map(({ text }) => `${indent}${text}\n`).join('') + lines[line] + after;
  }
  return lines.join('\n');
}

/** Tells each token's anchor and each comment's text, with their lines. */
function walk(
  text: string,
  onToken: (anchor: string, line: number) => void,
  onComment?: (comment: string, line: number) => void,
): void {
  /** The key or index that is being read in each open object or list. */
  const path: (string | number)[] = [];
  let isBareRows = false;

  function report(line: number, isClosing = false): void {
    const [key, item] = isBareRows ? ['tiles', ...path] : path;
    const field = String(key).trim().toLowerCase();
    if (path.length === 0) onToken(isClosing ? CLOSING : OPENING, line);
    else if (!BLOCKS.has(field)) onToken(field, line);
    else if (item === undefined) onToken(isClosing ? field + CLOSING : field, line);
    else onToken(`${field}/${item}`, line);
  }
  function onValue(line: number): void {
    const key = path.at(-1);
    if (typeof key === 'number') path[path.length - 1] = key + 1;
    report(line);
  }
  function begin(line: number, firstKey: string | number): void {
    isBareRows ||= path.length === 0 && firstKey === -1;
    onValue(line);
    path.push(firstKey);
  }
  function end(_offset: number, _length: number, line: number): void {
    path.pop();
    report(line, true);
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(line, ''),
      onArrayBegin: (_offset, _length, line) => begin(line, -1),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: (_value, _offset, _length, line) => onValue(line),
      onObjectProperty(key, _offset, _length, line) {
        path[path.length - 1] = key;
        report(line);
      },
      onComment: (offset, length, line) => onComment?.(text.slice(offset, offset + length).trimEnd(), line),
    },
    { allowTrailingComma: true },
  );
}
