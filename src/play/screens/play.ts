import { element, messageOf } from '../../app/dom.ts';
import type { Screen } from '../../app/screens.ts';
import type { Game } from '../../breakout/game.ts';
import { COLLISION_NAMES, type CollisionName } from '../../breakout/level/names.ts';
import type { GameOptions } from '../../breakout/options.ts';
import type { GameFlow, Session } from '../game-flow.ts';
import type { Entry } from '../catalog.ts';
import { traceRun } from '../ghost/trace.ts';
import { pageMods } from '../page-mods.ts';
import { pauseMenu } from '../menus/pause-menu.ts';
import { resultMenu, revealResult } from '../menus/result-menu.ts';
import { problemPanel } from '../report.ts';
import { goalsOf } from '../score.ts';
import { SHARED_LEVEL } from '../share-link.ts';
import { Autosave } from '../storage/autosave.ts';
import type { BestRuns } from '../storage/best-runs.ts';
import { type Best, bestSlot, betterOf } from '../storage/records.ts';
import { hashLevel } from '../storage/saved-games.ts';
import { setSlotOfThisTab } from '../storage/this-tab.ts';
import { Gameplay } from '../gameplay.ts';
import { isTutorialWorld } from '../view/field-view.ts';

/** In seconds: between saves, and from a game's end to its result, in which time it can still be rewound. */
const SAVE_GAP = 3;
const RESULT_DELAY = 1.3;

/** A level being played: paused when the player looks away, saved as it goes, and reloaded when its author saves. */
export function playScreen(flow: GameFlow, session: Session, bestRuns: BestRuns): Screen {
  const { services, catalog } = flow;
  const { app, menus } = services;
  const { run, path, origin } = session;
  const { game } = run;
  const { level, options } = game;
  let entry = catalog.find(path);
  // A saved game may be of a level that has since been changed, and then sets no records for the new one.
  const slot =
    entry?.level && hashLevel(entry.level) === hashLevel(level) ? bestSlot(entry.path, options.difficulty) : undefined;
  const autosave = new Autosave(flow.savedGames, origin);
  const listening = new AbortController();
  let panel: HTMLElement | undefined;
  /** How many steps the game has moved, either way, since it was last saved. */
  let unsavedSteps = 0;
  let endedFor = 0;
  let isClosed = game.status !== 'playing';

  const startWith = (chosen: GameOptions): void => {
    close();
    void flow.playLevel(entry?.level ?? level, path, chosen);
  };
  const restart = (): void => startWith(isTutorialWorld(level) ? { collision: options.collision } : {});
  const gameplay = new Gameplay(services, run, {
    caption: captionOf(flow, entry),
    name: level.name || entry?.name || SHARED_LEVEL,
    best: slot === undefined ? undefined : flow.bests.load(slot)?.score,
    rewind: origin?.saved.rewind,
    onPause: pause,
    isCoached: true,
    controls: isTutorialWorld(level) ? collisionSwitch(game, (collision) => startWith({ collision })) : undefined,
  });

  function pause(): void {
    if (menus.current || game.status !== 'playing') return;
    save();
    menus.open(pauseMenu(flow, session, restart));
  }

  function save(): void {
    if (isClosed || !level.bat || game.status !== 'playing' || unsavedSteps === 0) return;
    unsavedSteps = 0;
    // Before the first serve, or rewound to it, there is nothing to keep.
    if (game.world.playTime > 0) autosave.save(run, gameplay.rewind.left, path);
    else autosave.discard();
  }

  function close(): void {
    isClosed = true;
    autosave.discard();
  }

  /** Keeps the result, and returns the best that there was before it. */
  function settle(): Best | undefined {
    close();
    void bestRuns.offer(run);
    if (slot === undefined) return undefined;
    const before = flow.bests.load(slot);
    const stars = goalsOf(game).filter((goal) => goal.isMet).length as Best['stars'];
    flow.bests.save(slot, betterOf({ score: game.score, stars }, before));
    return before ?? { score: 0, stars: 0 };
  }

  function keep(): void {
    if (game.status === 'playing') save();
    else if (!isClosed) revealResult(flow, { ...session, bestBefore: settle() }, restart);
  }

  function reload(): void {
    const saved = catalog.find(path);
    if (!saved || saved === entry) return;
    entry = saved;
    if (saved.level) return startWith({});
    panel?.remove();
    panel = problemPanel(saved.report);
    app.surface.root.append(panel);
  }

  async function showWarnings(served: Entry): Promise<void> {
    const code = await services.whenLoaded(import('./warning-panel.ts'));
    if (listening.signal.aborted || panel) return;
    panel = code?.warningPanel(served, () => (menus.current ? menus.refresh() : app.surface.root.focus()));
    if (panel) app.surface.root.append(panel);
  }

  async function raceTheBest(): Promise<void> {
    // A ghost is an extra: one that needs a mod which has since changed is left out without a word to the player.
    const best = await bestRuns.load(game, pageMods).catch((error) => app.log.info('No ghost:', messageOf(error)));
    if (best && !listening.signal.aborted) gameplay.race({ name: 'Your best', trace: traceRun(best) });
  }

  function losePicture(): void {
    pause();
    services.warn('The browser has stopped drawing the game. If it does not come back, reload the page to play on.');
  }

  const stopListening = [
    catalog.changed.listen(reload),
    app.input.changed.listen(({ action, type, control }) => {
      if (action !== 'pause' || type !== 'pressed') return;
      if (!menus.current) pause();
      else if (menus.current.className === 'pause' && control !== 'Escape') menus.close();
    }),
  ];
  const lookAway = (): void => {
    // With no bat there is nothing to miss, and the game may be watched from another window.
    if (document.hidden || level.bat) pause();
    keep();
  };
  window.addEventListener('blur', lookAway, { signal: listening.signal });
  window.addEventListener('pagehide', keep, { signal: listening.signal });
  document.addEventListener('visibilitychange', () => document.hidden && lookAway(), { signal: listening.signal });
  app.renderer.canvas.addEventListener('webglcontextlost', losePicture, { signal: listening.signal });
  if (catalog.levelList.isLive && entry) void showWarnings(entry);
  if (!isClosed) void raceTheBest();

  if (isClosed) menus.open(resultMenu(flow, session, restart));
  else if (origin) pause();
  else app.surface.root.focus();

  return {
    update(seconds) {
      // A press from before this screen was there to hear it.
      if (app.input.pressed('pause')) pause();
      const from = run.position;
      gameplay.update(seconds);
      unsavedSteps += Math.abs(run.position - from);
      if (services.settings.musicVolume > 0 && !services.settings.isMuted) services.sounds?.startMusic();
      endedFor = game.status === 'playing' ? 0 : endedFor + seconds;
      const isDue = unsavedSteps > SAVE_GAP * game.world.hz;
      if (game.status === 'playing' ? isDue : endedFor > RESULT_DELAY) keep();
    },
    draw: (moment) => gameplay.draw(moment),
    leave() {
      save();
      setSlotOfThisTab('playing', undefined);
      listening.abort();
      for (const stop of stopListening) stop();
      panel?.remove();
      gameplay.destroy();
      menus.close();
    },
  };
}

function captionOf({ catalog }: GameFlow, entry: Entry | undefined): string {
  const number = catalog.campaign.findIndex((it) => it === entry) + 1;
  if (number === 0 || catalog.campaign.length === 1) return '';
  return [`Level ${number}`, entry?.chapter].filter(Boolean).join(' · ');
}

function collisionSwitch({ options }: Game, choose: (name: CollisionName) => void): HTMLElement {
  const buttons = COLLISION_NAMES.map((name) =>
    element(
      'button.by-button',
      { 'aria-pressed': String(name === options.collision), onclick: () => choose(name) },
      name,
    ),
  );
  return element(
    'div.switch',
    { role: 'group', 'aria-label': 'Collision system' },
    element('span.caption', {}, 'Collision system'),
    element('span.note', {}, 'No bat here: watch where Brickyard began, under each rule for bouncing.'),
    buttons,
  );
}
