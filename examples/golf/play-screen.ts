import { restoreWorld, snapshotWorld, vectors, type World } from 'brickyard';
import { element, type Screen, tween } from 'brickyard/web';
import { Aim } from './aim.ts';
import { Cameras } from './cameras.ts';
import type { Club } from './club.ts';
import { CourseView } from './course-view.ts';
import { showEvent } from './effects.ts';
import { HOLES, type Hole } from './holes.ts';
import { cardMenu, nameOfScore, pauseMenu, totalOf } from './menus.ts';
import { createCourse, cupOf, Play, placeOf, putt, speedOf, stepCourse } from './rules.ts';
import { fromBase64, type Round, toBase64 } from './saves.ts';

/** The seconds between the ball dropping and the score card. */
const CHEER = 1.5;

/** One hole of a round. */
export function playScreen(club: Club, round: Round): Screen {
  const { app, menus, mixer, assets } = club;
  const hole = HOLES[round.card.length];
  const world = resumeCourse(club, hole, round.snapshot);
  const play = world.resource(Play);
  const view = new CourseView(club, world, hole);
  const cameras = new Cameras(club, world, view.ball);
  const isReady = (): boolean => !menus.current && !play.isSunk && speedOf(world) === 0;
  const aim = new Aim(app, isReady, strike);
  const cheer = { size: 0 };

  const strokes = element('strong', {}, `Strokes ${play.strokes}`);
  const hud = element(
    'div.hud',
    {},
    element(
      'p.chip',
      { role: 'status' },
      element('span', {}, `Hole ${round.card.length + 1} · Par ${hole.par} · `),
      strokes,
    ),
    element('button.chip', { onclick: pause }, 'Menu'),
  );
  app.ui.append(hud);
  app.world = world;
  menus.close();
  menus.say(`${hole.name}. ${hole.hint}`);
  getReady();

  function pause(): void {
    if (!play.isSunk) menus.open(pauseMenu(club, round.card));
  }

  function strike(): void {
    putt(world, aim.angle, aim.power);
    mixer.play(assets.putt, { volume: 0.4 + aim.power * 0.6, pitch: 1.1 - aim.power * 0.25 });
    cameras.followBall();
    save();
  }

  /** At each stroke as well as after it, so that closing the page undoes no bad one. */
  function save(): void {
    strokes.textContent = `Strokes ${play.strokes}`;
    const snapshot = toBase64(snapshotWorld(world, hole.rows.join()));
    club.isUnsaved = !club.rounds.save('playing', { card: round.card, snapshot });
  }

  function getReady(): void {
    aim.pointAlong(vectors.subtract(cupOf(world), placeOf(world)));
    view.beforeStep();
  }

  function finish(): void {
    const next = { card: [...round.card, play.strokes], snapshot: '' };
    const isLast = next.card.length === HOLES.length;
    if (isLast) {
      club.rounds.remove('playing');
      club.rounds.update('best', (best) => (best && totalOf(best.card) <= totalOf(next.card) ? best : next));
    }
    club.isUnsaved = !isLast && !club.rounds.save('playing', next);
    tween(app, view.ball, { scale: 0 }, { seconds: 0.35, easing: 'in' });
    tween(
      app,
      cheer,
      { size: 1.1 },
      { seconds: CHEER, easing: 'spring', onDone: () => menus.open(cardMenu(club, next.card)) },
    );
  }

  function step(): void {
    const wasRolling = speedOf(world) > 0;
    stepCourse(world);
    for (const event of world.events.toArray()) showEvent(club, view, event, speedOf(world));
    if (!wasRolling || speedOf(world) > 0) return;
    getReady();
    if (play.isSunk) finish();
    else save();
  }

  return {
    update(seconds) {
      view.beforeStep();
      if (menus.current) return;
      if (app.input.pressed('pause')) pause();
      if (app.input.pressed('view'))
        club.changeSettings({ view: club.settings.view === 'isometric' ? 'top-down' : 'isometric' });
      aim.update(seconds);
      step();
    },
    draw(moment) {
      view.draw(moment, isReady() ? aim : undefined);
      cameras.draw();
      if (!play.isSunk) return;
      const { x, y } = app.camera.toScreen(view.ball);
      const above = app.camera.toWorld({ x, y: y - 100 * app.camera.zoom });
      view.text.draw(nameOfScore(play.strokes, hole.par), above.x, above.y, {
        size: cheer.size,
        tint: '#ffe08a',
        upright: true,
      });
    },
    leave() {
      for (const part of [view, cameras, aim]) part.destroy();
      hud.remove();
    },
  };
}

function resumeCourse({ app }: Club, hole: Hole, snapshot: string): World {
  const world = createCourse(hole);
  try {
    if (snapshot) restoreWorld(world, fromBase64(snapshot), hole.rows.join());
  } catch (error) {
    app.log.warn('Back to the tee, since the save does not fit this hole:', error);
  }
  return world;
}
