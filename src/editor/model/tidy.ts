import type { LevelFile } from '../../breakout/level/definition.ts';
import { formatLevel } from '../../breakout/level/format.ts';
import { type Comment, withComments } from './comments.ts';

/** A level as `formatLevel` writes it, but with its comments, and with the legend in the author's order. */
export function tidy(file: LevelFile, comments: readonly Comment[] = []): string {
  const keys = Object.keys(file.legend ?? {});
  const lines = formatLevel(file).split('\n');
  const first = lines.indexOf('  "legend": {') + 1;
  const entries = new Map(keys.toSorted().map((key, index) => [key, lines[first + index].replace(/,$/, '')]));
  keys.forEach((key, index) => {
    lines[first + index] = `${entries.get(key)}${index < keys.length - 1 ? ',' : ''}`;
  });
  return withComments(lines.join('\n'), comments);
}
