import { createApp } from '../app/app.ts';
import { loadAssets } from '../app/assets.ts';
import { messageOf } from '../app/dom.ts';
import { Screens } from '../app/screens.ts';
import { Arcade, type ScreenMakers } from './arcade.ts';
import { SHEET } from './art.ts';
import { Catalog, Entry } from './catalog.ts';
import { titleScreen } from './screens/title.ts';
import { fromShareFragment, SHARE_PREFIX, SHARED_LEVEL } from './share-link.ts';
import { APP_SETTINGS, Shell } from './shell.ts';
import { hashLevel } from './storage/saved-games.ts';
import { listByDate } from './storage/slots.ts';
import { slotOfThisTab } from './storage/this-tab.ts';
import './style/game.css';

/** The level in the page's address, if any. */
async function readLink(): Promise<Entry | undefined> {
  if (!location.hash.startsWith(SHARE_PREFIX)) return undefined;
  const path = SHARED_LEVEL;
  return fromShareFragment(location.hash).then(
    (text) => new Entry({ path, text }),
    (error) => new Entry({ path, text: '', failure: messageOf(error) }),
  );
}

/** Goes on with the game that was interrupted, or else starts the linked or only level, or else shows the title. */
async function open(arcade: Arcade): Promise<void> {
  const { shelf, campaign } = arcade.catalog;
  arcade.shared = await readLink();
  const wanted = arcade.shared ?? (shelf.opensAtOnce ? campaign[0] : undefined);
  const wantedHash = wanted?.level && hashLevel(wanted.level);
  const fitting = listByDate(arcade.savedGames).filter(({ saved }) => !wanted || saved.levelHash === wantedHash);
  const interrupted = fitting.find(({ slot }) => slot === slotOfThisTab('playing')) ?? (wanted && fitting[0]);
  if (interrupted && (await arcade.resume(interrupted))) return;
  if (wanted) await arcade.playEntry(wanted);
  if (!wanted || !arcade.screens.current) arcade.screens.go('title');
}

createApp({
  ...APP_SETTINGS,
  async create(app) {
    document.getElementById('game')?.append(app.surface.root);
    const font = document.fonts.load('600 1em Fredoka').catch(() => undefined);
    const [{ sheet }, catalog] = await Promise.all([loadAssets({ sheet: SHEET }), Catalog.load(), font]);
    const makers = { title: () => titleScreen(arcade) } as ScreenMakers;
    const screens = new Screens(makers);
    const arcade: Arcade = new Arcade(new Shell(app, sheet), catalog, screens, async () => {
      const { laterScreens } = await import('./screens/on-demand.ts');
      Object.assign(makers, laterScreens(arcade));
    });
    await open(arcade);
    window.addEventListener('hashchange', () => void open(arcade));
    const { installer } = arcade;
    (catalog.shelf.isTemporary ? installer.uninstall() : installer.install()).catch((error) =>
      app.log.info('No service worker:', messageOf(error)),
    );
    return screens;
  },
})
  // The page has been told what went wrong.
  .catch(console.error)
  .finally(() => document.getElementById('loading')?.remove());
