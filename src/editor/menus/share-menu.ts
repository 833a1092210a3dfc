import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import { toShareFragment } from '../../play/share-link.ts';
import type { EditorContext } from '../editor-context.ts';

/** Chat and mail programs often cut a link that is longer. */
const LONG_LINK = 2000;

export async function shareMenu({ document, menus }: EditorContext): Promise<Menu> {
  const { href } = new URL(`./${await toShareFragment(document.tidied)}`, location.href);
  const isLocal = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  const box = element('input', { type: 'text', readonly: true, value: href, 'aria-label': 'The link' });
  box.addEventListener('focus', () => box.select());

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(href);
      menus.say('The link is copied.');
    } catch {
      box.focus();
      menus.say('This browser lets no page copy. The link is selected for you to copy.');
    }
  }

  const sentences = [
    'This link holds the whole level, and opens straight into play.',
    href.length > LONG_LINK &&
      `It is ${href.length.toLocaleString('en')} characters long, and some programs may cut it short.`,
    isLocal && 'It works on this machine only: for friends, share from a published site, or send the file.',
  ];
  return {
    title: 'Share',
    text: sentences.filter(Boolean).join(' '),
    items: [box, { label: 'Copy the link', isPrimary: true, onSelect: () => void copy() }, { label: 'Try it', href }],
  };
}
