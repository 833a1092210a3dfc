import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import { POWER_UPS } from '../../breakout/power-ups.ts';
import { POWER_UP_NAMES } from '../../breakout/level/names.ts';
import { type KeyAction, nameOfControl } from '../controls.ts';
import { powerUpChip } from '../hud.ts';
import type { Shell } from '../shell.ts';

const BRICKS =
  'Dots on a brick count its hits. A burst explodes, a cross heals, a sprout grows more bricks, and a sparkle holds a power-up. Riveted armour yields only to a piercing ball, and need not be broken.';

export function helpMenu(shell: Shell): Menu {
  const key = (action: KeyAction): string => nameOfControl(shell.keysOf(action)[0] ?? '');
  const controls =
    shell.device === 'touch'
      ? 'Drag anywhere to move, and lift your finger to serve. Hold Rewind to take back a miss.'
      : `Move with the mouse, or ${key('left')} and ${key('right')}. ${key('fire')} serves. Hold ${key('rewind')} to rewind a miss, and ${key('boost')} to speed up.`;
  const powerUps = POWER_UP_NAMES.map((name) => {
    const { label, description } = POWER_UPS[name];
    return element('li', {}, powerUpChip(name), element('strong', {}, label), ' ', description);
  });
  return {
    title: 'How to play',
    text: `${controls} The ball leaves the bat toward the end that it hits. Bricks broken between two touches of the bat multiply your score.`,
    className: 'wide',
    items: [element('ul.legend', { tabindex: 0, 'aria-label': 'Power-ups' }, powerUps), element('p', {}, BRICKS)],
  };
}
