import { messageOf } from '../app/dom.ts';
import { BUILT_IN, rulebookOf } from '../breakout/mods/built-in.ts';
import type { Mod } from '../breakout/mods/mod.ts';

/** The site's mods. A page has one set for its whole life, and a change to one loads the page again. */
export const pageMods = {
  urls: [] as readonly string[],
  mods: [] as readonly Mod[],
  rulebook: BUILT_IN,
  explain: messageOf,
};

/** Call it once, before the page reads a level. A site with no mods downloads none of what loads them. */
export async function loadPageMods(paths: readonly string[] = []): Promise<void> {
  if (paths.length === 0) return;
  const urls = paths.map((path) => new URL(path, document.baseURI).href);
  const loaded = await (await import('../modding/load-mods.ts')).loadMods(urls);
  Object.assign(pageMods, loaded, { urls, rulebook: rulebookOf({ mods: loaded.mods }) });
}
