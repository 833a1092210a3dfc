import { pageMods } from '../page-mods.ts';
import { downloadFile } from '../../app/files.ts';
import type { Menu } from '../../app/menus/items.ts';
import { readReplay } from '../../breakout/replay/replay-file.ts';
import type { GameFlow } from '../game-flow.ts';
import { fileNameOf, openFile } from '../files.ts';
import { formatScore } from '../score.ts';
import { SHARED_LEVEL } from '../share-link.ts';
import type { SavedGame } from '../storage/saved-games.ts';
import { type Listed, listByDate, newSlot } from '../storage/slots.ts';

const PAGE_SIZE = 5;

export function savedGamesMenu(flow: GameFlow): Menu {
  const { services, savedGames } = flow;

  function bringIn(text: string): void {
    const slot = newSlot();
    try {
      readReplay(savedGames.import(slot, text).replay, pageMods);
    } catch (error) {
      savedGames.remove(slot);
      throw error;
    }
    services.menus.refresh();
    services.menus.say('The game is in the list now.');
  }

  return {
    title: 'Saved games',
    items: () => [
      {
        list: listByDate(savedGames).map((listed) => ({
          label: nameOf(listed.saved),
          detail: describe(listed.saved),
          menu: savedGameMenu(flow, listed),
        })),
        pageSize: PAGE_SIZE,
        emptyText: 'A game that you leave unfinished is kept here.',
      },
      { label: 'Import a saved game', onSelect: () => void openFile(services, bringIn) },
    ],
  };
}

function savedGameMenu(flow: GameFlow, listed: Listed<SavedGame>): Menu {
  const { services, savedGames } = flow;
  const { slot, saved } = listed;
  const remove = (): void => {
    savedGames.remove(slot);
    services.menus.back();
    services.menus.back();
  };
  return {
    title: nameOf(saved),
    text: describe(saved),
    items: [
      { label: 'Resume', isPrimary: true, onSelect: () => void flow.resume(listed) },
      {
        label: 'Export',
        onSelect: () => downloadFile(`${fileNameOf(saved.name)}.save.json`, savedGames.export(slot) ?? ''),
      },
      { label: 'Delete', menu: { title: 'Delete this game?', items: [{ label: 'Delete it', onSelect: remove }] } },
    ],
  };
}

function nameOf({ name, path }: SavedGame): string {
  return name || path || SHARED_LEVEL;
}

function describe({ score, savedAt }: SavedGame): string {
  const when = new Date(savedAt).toLocaleString(undefined, {
    month: 'short',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
  });
  return `${formatScore(score)} · ${when}`;
}
