import type { Problem } from './problem.ts';
import { printable, skipCharacters } from '../text/words.ts';

/** How many characters are shown on each side of the fault. */
const CONTEXT = 50;
/** Emoji and East Asian letters take two columns of a fixed-width font, and combining marks none. */
const WIDE = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hangul}\u3000-\u30ff\uff01-\uff60]/gu;

/** A file's lines, counted as problems count them. */
export function linesOf(text: string): string[] {
  return text.replace(/^\ufeff+/, '').split(/\r\n?|\n/);
}

/** `linesOf` with holes for the lines that no problem is on, since a hostile file can have millions. */
export function linesAt(text: string, problems: readonly Problem[]): string[] {
  const wanted = new Set(problems.map((problem) => problem.line));
  const lines: string[] = [];
  for (let line = 1, from = 0, at = 0; at <= text.length; at++) {
    if (at < text.length && text[at] !== '\n' && text[at] !== '\r') continue;
    if (wanted.has(line)) lines[line - 1] = text.slice(from, at).replace(/^\ufeff+/, '');
    if (text[at] === '\r' && text[at + 1] === '\n') at++;
    from = at + 1;
    line++;
  }
  return lines;
}

/** The line that a problem is on, with a caret under the place, safe to print. Empty if there is nothing to show. */
export function excerptOf(lines: readonly string[], { line, column }: Problem): string {
  const text = line === undefined ? undefined : lines[line - 1];
  if (!text?.trim() || column === undefined) return '';
  const from = skipCharacters(text, 0, Math.max(column - 1 - CONTEXT, 0));
  const at = skipCharacters(text, from, Math.min(column - 1, CONTEXT));
  const to = skipCharacters(text, at, CONTEXT);
  const show = (part: string): string => printable(part.replaceAll('\t', ' '));
  const before = (from > 0 ? '…' : '') + show(text.slice(from, at));
  const after = show(text.slice(at, to)) + (to < text.length ? '…' : '');
  const indent = before.replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/./gu, ' ');
  return `${line} | ${before}${after}\n${' '.repeat(String(line).length)} | ${indent}^`;
}
