import { element } from '../../app/dom.ts';
import { levelToSvg } from '../../picture/level-svg.ts';
import { columnsOf } from '../model/cells.ts';
import { readText } from '../model/reading.ts';

/** A level with a longer text gets no picture, which would be slow to make and too fine to see. */
const LONGEST_PICTURED = 20_000;

export const CARDS_A_PAGE = 6;

/** A button with a level's picture and name. */
export function levelCard(text: string, detail: string, onclick: () => void): HTMLElement {
  const { sketch, isPlayable } = readText(text);
  const level = sketch?.level;
  // A text that cannot be read may still have a name in it.
  const name = (level ? level.name : /"name"\s*:\s*"([^"]{1,200})"/.exec(text)?.[1]) || 'No name';
  const size = level && isPlayable ? `${columnsOf(level)} × ${level.tiles.length}` : 'Has errors';
  const picture =
    level && isPlayable && text.length <= LONGEST_PICTURED
      ? element('img', { alt: '', src: `data:image/svg+xml,${encodeURIComponent(levelToSvg(level))}` })
      : element('span.unpictured', {}, size);
  return element(
    'button.by-button.card',
    { type: 'button', onclick },
    picture,
    element('span.name', {}, name),
    ' ',
    element('span.detail', {}, detail),
  );
}
