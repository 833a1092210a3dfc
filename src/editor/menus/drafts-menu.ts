import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import { CARDS_A_PAGE, levelCard } from '../../play/menus/level-card.ts';
import type { EditorContext } from '../editor-context.ts';
import type { Draft } from '../model/drafts.ts';
import { cardOfText } from './card-of-text.ts';

export function draftsMenu(editor: EditorContext): Menu {
  const { drafts, menus } = editor;

  function entry(slot: string, { text, savedAt }: Draft): HTMLElement {
    const isOpen = slot === drafts.slot;
    const when = new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    const { picture, name } = cardOfText(text);
    const onSelect = (): void => {
      if (isOpen) menus.close();
      else if (!editor.openDraft(slot)) menus.refresh();
    };
    const card = levelCard({ picture, name, detail: isOpen ? 'Open now' : when, onSelect });
    const remove = (): void => {
      drafts.remove(slot);
      menus.back();
    };
    const ask = (): void =>
      menus.push({
        title: 'Delete this draft?',
        text: `${name}, saved ${when}. It cannot be brought back.`,
        items: [{ label: 'Delete', onSelect: remove }],
      });
    const cross = element(
      'button.by-button.delete',
      { type: 'button', 'aria-label': `Delete ${name}`, onclick: ask },
      '×',
    );
    return element('div.draft', {}, card, !isOpen && cross);
  }

  return {
    title: 'Drafts',
    text: 'Each level that you open or change is kept in this browser.',
    className: 'cards',
    items: () => [
      {
        list: drafts.list().map(
          ({ slot, saved }) =>
            () =>
              entry(slot, saved),
        ),
        pageSize: CARDS_A_PAGE,
        emptyText: 'No drafts yet.',
      },
    ],
  };
}
