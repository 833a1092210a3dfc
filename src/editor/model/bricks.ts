import type { LegendEntry, Level } from '../../breakout/level/level.ts';
import type { Options } from '../../breakout/level/option-fields.ts';
import { EMPTY_CELL, WALL_CELL } from '../../level/rows.ts';
import { pageMods } from '../../play/page-mods.ts';
import type { EditableLevel } from './parse-text.ts';

/** A sort of brick, whether the legend has it yet or not. */
export type Brick = LegendEntry;

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** When the letters run out, keys are ideographs, of which there are plenty. */
const FIRST_IDEOGRAPH = 0x4e00;

/** What a character of a level's rows stands for. Undefined for an empty cell. */
export function brickOf({ legend }: Level, character: string): Brick | undefined {
  if (character === EMPTY_CELL) return undefined;
  if (character === WALL_CELL) return { kind: 'wall', hits: 1 };
  return legend[character] ?? { kind: 'plain', hits: Number(character) };
}

export function isSameBrick(one: Brick, other: Brick): boolean {
  return JSON.stringify(entryOf(one)) === JSON.stringify(entryOf(other));
}

/** A brick as a legend has it: no default, and nothing that its kind has no use for. */
export function entryOf({ kind, hits, color, drops, options = {} }: Brick): Partial<Brick> {
  const set = Object.entries(optionsOf(kind)).flatMap(([name, { value }]) =>
    (options[name] ?? value) === value ? [] : [[name, options[name]] as const],
  );
  return {
    ...(hasHits(kind) && hits > 1 && { hits }),
    ...(kind !== 'plain' && { kind }),
    ...(color && { color }),
    ...(!isWall(kind) && drops && { drops }),
    ...(set.length > 0 && { options: Object.fromEntries(set) }),
  };
}

export function optionsOf(kind: Brick['kind']): Options {
  return pageMods.rulebook.bricks.get(kind)?.options ?? {};
}

export function hasHits(kind: Brick['kind']): boolean {
  return !pageMods.rulebook.bricks.get(kind)?.breaks;
}

export function isWall(kind: Brick['kind']): boolean {
  return pageMods.rulebook.bricks.get(kind)?.breaks === 'never';
}

/** The character that stands for a brick, or else one that is free for it. */
export function characterFor({ file, level }: EditableLevel, brick: Brick): { character: string; isNew: boolean } {
  const known = [...Array.from('123456789'), WALL_CELL, ...Object.keys(level.legend)].find((character) =>
    isSameBrick(brickOf(level, character) as Brick, brick),
  );
  if (known) return { character: known, isNew: false };

  // A character that the rows use and the legend lacks is a mistake, which a new entry would hide.
  const rows = file.tiles.join('');
  const initial = (brick.drops ?? (brick.kind === 'plain' ? 'a' : brick.kind)).replace(/.*\./, '')[0].toUpperCase();
  const letters = initial + LETTERS;
  for (let index = 0; ; index++) {
    const character = letters[index] ?? String.fromCodePoint(FIRST_IDEOGRAPH + index);
    if (!(character in level.legend || rows.includes(character))) return { character, isNew: true };
  }
}

export function describeBrick(brick: Brick | undefined): string {
  if (!brick) return 'empty';
  const { hits, color, drops, options = {} } = entryOf(brick);
  const settings = Object.entries(options).map(([key, value]) => (value === true ? key : `${key} ${value}`));
  const name = brick.kind === 'wall' ? 'wall' : `${brick.kind} brick`;
  return [name, hits && `${hits} hits`, color, ...settings, drops && `drops ${pageMods.rulebook.powerUp(drops).label}`]
    .filter(Boolean)
    .join(', ');
}
