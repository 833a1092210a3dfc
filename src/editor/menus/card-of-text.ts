import type { Card } from '../../play/menus/level-card.ts';
import { columnsOf } from '../model/cells.ts';
import { parseText } from '../model/parse-text.ts';

/** A level with a longer text gets no picture, which would be slow to make and too fine to see. */
const LONGEST_PICTURED = 20_000;

/** What a card shows of a level's text, errors and all. */
export function cardOfText(text: string): Pick<Card, 'picture' | 'name'> {
  const { editable, isPlayable } = parseText(text);
  const level = editable?.level;
  // A text that cannot be read may still have a name in it.
  const name = (level ? level.name : /"name"\s*:\s*"([^"]{1,200})"/.exec(text)?.[1]) || 'No name';
  if (!level || !isPlayable) return { name, picture: 'Has errors' };
  return { name, picture: text.length <= LONGEST_PICTURED ? level : `${columnsOf(level)} × ${level.tiles.length}` };
}
