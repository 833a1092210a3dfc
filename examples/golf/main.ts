import {
  type App,
  addDebugLayer,
  createApp,
  type Hooks,
  loadAssets,
  Menus,
  Mixer,
  SaveSlots,
  type Screen,
  Screens,
} from 'brickyard/web';
import { ACTIONS, type Action } from './aim.ts';
import { MANIFEST } from './assets.ts';
import type { Club } from './club.ts';
import { CourseView, VIEWS } from './course-view.ts';
import { HOLES } from './holes.ts';
import { titleMenu, unsavedMenu } from './menus.ts';
import { playScreen } from './play-screen.ts';
import { createCourse, HZ } from './rules.ts';
import { DEFAULT_SETTINGS, ROUND_FORMAT, type Round, SETTINGS_FORMAT } from './saves.ts';

/** The menu, over a view of one of the holes. */
function titleScreen(club: Club): Screen {
  const hole = HOLES[HOLES.length - 1];
  const world = createCourse(hole);
  const view = new CourseView(club, world, hole);
  const { camera } = club.app;
  club.menus.open(titleMenu(club));
  return {
    draw(moment) {
      camera.projection = VIEWS[club.settings.view].projection;
      camera.fit({ x: 0, y: 0, width: world.grid.width, height: world.grid.height });
      camera.zoom = Math.max(camera.zoom, 0.9);
      view.draw(moment);
    },
    leave: () => view.destroy(),
  };
}

async function create(app: App<Action>): Promise<Hooks> {
  const progress = document.querySelector('progress');
  const onProgress = (share: number): void => progress?.setAttribute('value', String(share));
  const font = document.fonts.load('600 1em Fredoka').catch(() => undefined);
  const [assets] = await Promise.all([loadAssets(MANIFEST, { onProgress }), font]);
  progress?.parentElement?.remove();

  const menus = new Menus(app);
  const onProblem = (message: string): void => menus.say(message);
  const storedSettings = new SaveSlots({ ...SETTINGS_FORMAT, onProblem });
  const screens = new Screens({ title: () => titleScreen(club), play: (round: Round) => playScreen(club, round) });
  const club: Club = {
    app,
    assets,
    menus,
    mixer: app.own(new Mixer({ voices: 6 })),
    rounds: new SaveSlots({ ...ROUND_FORMAT, onProblem }),
    settings: storedSettings.load('player') ?? DEFAULT_SETTINGS,
    isUnsaved: false,
    changeSettings(changes) {
      club.settings = { ...club.settings, ...changes };
      club.mixer.setLevels({ effects: club.settings.volume });
      storedSettings.save('player', club.settings);
    },
    showTitle: () => screens.go('title'),
    play: (round) => screens.go('play', round),
  };
  club.mixer.setLevels({ effects: club.settings.volume });
  menus.used.listen(() => club.mixer.play(assets.putt, { volume: 0.4, pitch: 1.5 }));
  addDebugLayer(app);
  club.showTitle();

  return {
    update: (seconds) => screens.update(seconds),
    draw: (moment) => screens.draw(moment),
    destroy() {
      if (club.isUnsaved) menus.push(unsavedMenu(club));
      else location.assign('../');
      return !club.isUnsaved;
    },
  };
}

void createApp({
  title: 'A minigolf course',
  hz: HZ,
  background: '#17302b',
  actions: ACTIONS,
  debugKeys: true,
  fullScreen: matchMedia('(pointer: coarse)').matches,
  create,
});
