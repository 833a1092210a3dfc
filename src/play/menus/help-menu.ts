import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import type { Part } from '../../breakout/mods/rulebook.ts';
import type { KeyAction } from '../controls.ts';
import { powerUpChip } from '../hud.ts';
import { pageMods } from '../page-mods.ts';
import type { Services } from '../services.ts';
import { swatchOf } from '../view/swatch.ts';

const MARKS = 'Dots on a brick count its hits, and a sparkle holds a power-up.';

export function helpMenu(services: Services): Menu {
  const key = (action: KeyAction): string => services.nameOf(services.keysOf(action)[0] ?? '');
  const controls =
    services.device === 'touch'
      ? 'Drag anywhere to move, and lift your finger to serve. Hold Rewind to take back a miss.'
      : `Move with the mouse, or ${key('left')} and ${key('right')}. ${key('fire')} serves. Hold ${key('rewind')} to rewind a miss, and ${key('boost')} to speed up.`;
  const { bricks, powerUps } = pageMods.rulebook;
  const entry = ({ label, description }: Part, picture: HTMLElement): HTMLElement =>
    element('li', {}, picture, element('strong', {}, label), ' ', description);
  const list = (name: string, entries: HTMLElement[]): HTMLElement =>
    element('ul.legend', { tabindex: 0, 'aria-label': name }, entries);
  return {
    title: 'How to play',
    text: `${controls} The ball leaves the bat toward the end that it hits. Bricks broken between two touches of the bat multiply your score.`,
    className: 'wide',
    items: [
      list(
        'Power-ups',
        Array.from(powerUps.values(), (it) => entry(it, powerUpChip(it))),
      ),
      list(
        'Bricks',
        Array.from(bricks.values(), (it) => entry(it, swatchOf(services.art, { kind: it.name, hits: 1 }))),
      ),
      element('p', {}, MARKS),
    ],
  };
}
