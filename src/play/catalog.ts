import { loadPageMods, pageMods } from './page-mods.ts';
import { loadAssets } from '../app/assets.ts';
import { Signal } from '../input/signal.ts';
import { excerptOf, linesOf } from '../level/excerpt.ts';
import type { Level } from '../breakout/level/level.ts';
import { inspectLevel } from '../breakout/level/parse.ts';
import { describeProblem } from '../level/problem.ts';
import { LIST_EVENTS, LIST_FILE, type LevelList, type ListedLevel } from '../level/level-list.ts';

const MOST_PROBLEMS_SHOWN = 30;

/** A level of the level list. It is parsed when it is first needed. */
export class Entry {
  readonly path: string;
  readonly source: ListedLevel;
  #read: { level?: Level; report: string } | undefined;

  constructor(source: ListedLevel) {
    this.path = source.path;
    this.source = source;
  }

  /** Undefined if it has errors. */
  get level(): Level | undefined {
    return this.#parse().level;
  }

  /** Its problems, as the terminal shows them. */
  get report(): string {
    return this.#parse().report;
  }

  get name(): string {
    return this.level?.name || titleOf(this.path.split('/').at(-1) ?? '');
  }

  /** Its folder's name as a title; empty if it has none. */
  get chapter(): string {
    return titleOf(this.path.split('/').at(-2) ?? '');
  }

  #parse(): { level?: Level; report: string } {
    const { path, text, failure } = this.source;
    if (failure) return { report: `${path}: ${failure}` };
    if (this.#read) return this.#read;
    const { level, problems } = inspectLevel(text, pageMods);
    const lines = problems.length > 0 ? linesOf(text) : [];
    const shown = problems
      .slice(0, MOST_PROBLEMS_SHOWN)
      .map((it) => `${describeProblem(it, path)}\n${excerptOf(lines, it)}`);
    if (problems.length > shown.length) shown.push(`and ${problems.length - shown.length} more`);
    this.#read = { level, report: shown.join('\n') };
    return this.#read;
  }
}

/** `02-walls-and-angles.json` is "Walls and angles". */
function titleOf(file: string): string {
  const bare = file.replace(/\.jsonc?$/i, '');
  const words = (bare.replace(/^\d+[-_. ]+/, '') || bare).replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The site's levels. Where an author is at work on them, it follows each save. */
export class Catalog {
  readonly changed = new Signal();
  levelList: LevelList;
  campaign: readonly Entry[] = [];
  extras: readonly Entry[] = [];

  constructor(levelList: LevelList) {
    this.levelList = levelList;
    this.#take(levelList);
  }

  static async load(): Promise<Catalog> {
    const catalog = new Catalog(await fetchLevelList());
    if (catalog.levelList.isLive) catalog.#follow();
    await loadPageMods(catalog.levelList.mods);
    return catalog;
  }

  /** False for a game that an author built from their own levels. */
  get isOurs(): boolean {
    return this.extras.length > 0;
  }

  find(path: string | undefined): Entry | undefined {
    return [...this.campaign, ...this.extras].find((entry) => entry.path === path);
  }

  /** The campaign's level after this one. */
  after(path: string | undefined): Entry | undefined {
    const index = this.campaign.findIndex((entry) => entry.path === path);
    return index < 0 ? undefined : this.campaign[index + 1];
  }

  #take(levelList: LevelList): void {
    const known = new Map([...this.campaign, ...this.extras].map((entry) => [entry.path, entry]));
    // A level that has not changed keeps its entry, which is how a screen knows to play on.
    const enter = (source: ListedLevel): Entry => {
      const old = known.get(source.path);
      return old?.source.text === source.text && old.source.failure === source.failure ? old : new Entry(source);
    };
    this.levelList = levelList;
    this.campaign = levelList.campaign.map(enter);
    this.extras = levelList.extras.map(enter);
  }

  #follow(): void {
    let events: EventSource | undefined;
    let latest = 0;
    const refresh = async (): Promise<void> => {
      const ticket = ++latest;
      const levelList = await fetchLevelList().catch(() => undefined);
      if (!levelList || ticket !== latest) return;
      if (String(levelList.mods) !== String(this.levelList.mods)) return location.reload();
      this.#take(levelList);
      this.changed.send();
    };
    // A browser has only six connections to a server, so a hidden tab gives its own back.
    const connect = (): void => {
      events?.close();
      events = document.hidden ? undefined : new EventSource(LIST_EVENTS);
      for (const type of ['open', 'message']) events?.addEventListener(type, () => void refresh());
    };
    document.addEventListener('visibilitychange', connect);
    connect();
  }
}

export async function fetchLevelList(): Promise<LevelList> {
  const decode = async (file: Blob): Promise<LevelList> => JSON.parse(await file.text()) as LevelList;
  return (await loadAssets({ levelList: { url: LIST_FILE, decode } })).levelList;
}
