import { createApp } from '../app/app.ts';
import { loadAssets } from '../app/assets.ts';
import { messageOf } from '../app/dom.ts';
import { Screens } from '../app/screens.ts';
import { Arcade, type ScreenMakers } from './arcade.ts';
import { SHEET } from './art.ts';
import { Catalog, Entry } from './catalog.ts';
import { brokenScreen } from './screens/broken.ts';
import { playScreen } from './screens/play.ts';
import { replayScreen } from './screens/replay.ts';
import { titleScreen } from './screens/title.ts';
import { fromShareFragment, SHARE_PREFIX, SHARED_LEVEL } from './share-link.ts';
import { APP_SETTINGS, Shell } from './shell.ts';
import { hashLevel } from './storage/saved-games.ts';
import { listByDate } from './storage/slots.ts';
import { slotOfThisTab } from './storage/this-tab.ts';
import './style/game.css';

/** The level that the page was opened for, if any: one in the link, or the one file that is being served. */
async function findWanted({ shelf, campaign }: Catalog): Promise<Entry | undefined> {
  if (!location.hash.startsWith(SHARE_PREFIX)) return shelf.opensAtOnce ? campaign[0] : undefined;
  const path = SHARED_LEVEL;
  return fromShareFragment(location.hash).then(
    (text) => new Entry({ path, text }),
    (error) => new Entry({ path, text: '', failure: messageOf(error) }),
  );
}

/** Goes on with the game that was interrupted, or else starts the wanted level, or else shows the title. */
async function open(arcade: Arcade): Promise<void> {
  const wanted = await findWanted(arcade.catalog);
  const wantedHash = wanted?.level && hashLevel(wanted.level);
  const fitting = listByDate(arcade.savedGames).filter(({ saved }) => !wanted || saved.levelHash === wantedHash);
  const interrupted = fitting.find(({ slot }) => slot === slotOfThisTab('playing')) ?? (wanted && fitting[0]);
  if (interrupted && arcade.resume(interrupted)) return;
  if (wanted) arcade.playEntry(wanted);
  else arcade.screens.go('title');
}

/** A new version waits until every tab of the old one has closed, so an update never interrupts a game. */
function installForOffline({ shell, catalog }: Arcade): void {
  if (catalog.shelf.isLive || !('serviceWorker' in navigator)) return;
  navigator.serviceWorker.register('sw.js').catch((error) => shell.app.log.info('Not installed:', messageOf(error)));
}

createApp({
  ...APP_SETTINGS,
  async create(app) {
    document.getElementById('game')?.append(app.surface.root);
    const font = document.fonts.load('600 1em Fredoka').catch(() => undefined);
    const [{ sheet }, catalog] = await Promise.all([loadAssets({ sheet: SHEET }), Catalog.load(), font]);
    const screens = new Screens<ScreenMakers>({
      title: () => titleScreen(arcade),
      play: (session) => playScreen(arcade, session),
      replay: (run, onLeave) => replayScreen(arcade, run, onLeave),
      broken: (entry) => brokenScreen(arcade, entry),
    });
    const arcade: Arcade = new Arcade(new Shell(app, sheet), catalog, screens);
    await open(arcade);
    window.addEventListener('hashchange', () => void open(arcade));
    installForOffline(arcade);
    return screens;
  },
})
  // The page has been told what went wrong.
  .catch(console.error)
  .finally(() => document.getElementById('loading')?.remove());
