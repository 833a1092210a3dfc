import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import { formatScore } from '../score.ts';
import type { Services } from '../services.ts';
import { RUN_PREFIX } from '../share-link.ts';

/** The link that holds a whole run, to copy or send. */
export function shareMenu({ menus }: Services, { run, score }: { run: string; score: number }): Menu {
  const url = new URL(`${location.pathname}${RUN_PREFIX}${run}`, location.href).href;
  const field = element('input.link', { type: 'url', readonly: true, value: url, 'aria-label': 'Link' });
  field.addEventListener('focus', () => field.select());

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      menus.say('The link is copied.');
    } catch {
      field.focus();
      menus.say('The browser keeps the clipboard shut. Copy the selected link yourself.');
    }
  }
  // It is rejected when the player thinks better of it.
  const send = (): void => void navigator.share({ url, text: `Beat my ${formatScore(score)}.` }).catch(() => undefined);

  return {
    title: 'Challenge a friend',
    text: 'The link holds your whole run. It proves your score, and your friend races it as a ghost on the same walls.',
    items: [
      field,
      { label: 'Copy the link', isPrimary: true, onSelect: () => void copy() },
      'share' in navigator && { label: 'Send it…', onSelect: send },
    ],
  };
}
