import { element } from '../../app/dom.ts';
import { CARDS_A_PAGE, levelCard } from '../../play/menus/level-card.ts';
import type { EditorContext } from '../editor-context.ts';
import { type OpenedLevel, readFiles } from '../model/read-files.ts';
import { cardOfText } from './card-of-text.ts';

const MOST_LINES = 50;

/** Opens the level in some files, or lets the author choose if they hold several. */
export async function openFiles(editor: EditorContext, files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const { found, failures } = await readFiles(files);
  editor.playtest.stop();

  function open({ warnings, ...source }: OpenedLevel, notes: readonly string[] = []): void {
    editor.open(source);
    const lines = [...notes, ...warnings];
    if (lines.length === 0) return editor.menus.say('Opened. Your other levels are in Drafts.');
    const lacksFile = lines.some((line) => /(tileset|template) ".*" cannot be read/.test(line));
    const text = lacksFile
      ? 'Open a map together with its tilesets and templates: choose them all at once.'
      : undefined;
    editor.showMenu({ title: 'Opened, with warnings', text, className: 'wide', items: [report(lines)] });
  }

  if (found.length === 1) return open(found[0], failures);
  if (found.length === 0)
    return editor.showMenu({ title: 'Cannot open that', className: 'wide', items: [report(failures)] });
  const list = found.map(
    (level, index) => () =>
      levelCard({ ...cardOfText(level.text), detail: `${index + 1} of ${found.length}`, onSelect: () => open(level) }),
  );
  editor.showMenu({
    title: 'Choose a level',
    className: 'cards',
    items: [{ list, pageSize: CARDS_A_PAGE }, failures.length > 0 && report(failures)],
  });
}

function report(lines: readonly string[]): HTMLElement {
  const more = lines.length > MOST_LINES ? [`and ${lines.length - MOST_LINES} more`] : [];
  const items = [...lines.slice(0, MOST_LINES), ...more].map((line) => element('li', {}, line));
  return element('ul.notes', { tabindex: 0 }, items);
}
