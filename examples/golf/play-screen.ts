import { restoreWorld, snapshotWorld, vectors, type World } from 'brickyard';
import { element, type Screen, tween } from 'brickyard/web';
import { Aim } from './aim.ts';
import { Cameras } from './cameras.ts';
import type { Club } from './club.ts';
import { CourseView } from './course-view.ts';
import { showEvent } from './effects.ts';
import { HOLES, type Hole } from './holes.ts';
import { cardMenu, nameOfScore, pauseMenu, totalOf } from './menus.ts';
import { createCourse, cupOf, Play, placeOf, recordCourse, speedOf } from './rules.ts';
import { fromBase64, type Round, toBase64 } from './saves.ts';

/** The seconds between the ball dropping and the score card. */
const CHEER = 1.5;
/** A replay leaves out the aiming, but for this many steps before each stroke. */
const LEAD_IN = 60;

/** One hole of a round. */
export function playScreen(club: Club, round: Round): Screen {
  const { app, menus } = club;
  const hole = HOLES[round.card.length];
  const world = resumeCourse(club, hole, round.snapshot);
  const play = world.resource(Play);
  const recording = recordCourse(world);
  /** The step in which each stroke was played. */
  const struckAt: number[] = [];
  let stroke: { angle: number; power: number } | undefined;
  let { hasUndone } = round;
  let isReplaying = false;
  const view = new CourseView(club, world, hole);
  const cameras = new Cameras(club, world, view.ball);
  const isReady = (): boolean => !menus.current && !isReplaying && !stroke && !play.isSunk && speedOf(world) === 0;
  const aim = new Aim(app, isReady, strike);
  const cheer = { size: 0 };

  const strokes = element('strong', {}, `Strokes ${play.strokes}`);
  const undoButton = element('button.chip', { onclick: undo }, 'Undo');
  const hud = element(
    'div.hud',
    {},
    element(
      'p.chip',
      { role: 'status' },
      element('span', {}, `Hole ${round.card.length + 1} · Par ${hole.par} · `),
      strokes,
    ),
    element('div', {}, undoButton, ' ', element('button.chip', { onclick: pause }, 'Menu')),
  );
  app.ui.append(hud);
  app.world = world;
  menus.close();
  menus.say(`${hole.name}. ${hole.hint}`);
  getReady();

  function pause(): void {
    if (isReplaying) recording.seek(recording.length);
    else if (!play.isSunk) menus.open(pauseMenu(club, round.card));
  }

  function strike(): void {
    stroke = { angle: aim.angle, power: aim.power };
    cameras.followBall();
  }

  function undo(): void {
    const before = canUndo() ? struckAt.pop() : undefined;
    if (before === undefined) return;
    recording.seek(before);
    hasUndone = true;
    undoButton.blur();
    getReady();
    save();
  }

  function canUndo(): boolean {
    return struckAt.length > 0 && !play.isSunk && !isReplaying;
  }

  function replay(): void {
    menus.close();
    menus.say('Replay. Escape or Menu skips it.');
    recording.seek(0);
    isReplaying = true;
    [view.ball.scale, cheer.size] = [1, 0];
    view.beforeStep();
  }

  /** At each stroke as well as after it, so that closing the page undoes no bad one. */
  function save(): void {
    const snapshot = toBase64(snapshotWorld(world, hole.rows.join()));
    club.isUnsaved = !club.rounds.save('playing', { card: round.card, snapshot, hasUndone });
  }

  function getReady(): void {
    aim.pointAlong(vectors.subtract(cupOf(world), placeOf(world)));
    view.beforeStep();
  }

  function nextRound(): Round {
    return { card: [...round.card, play.strokes], snapshot: '', hasUndone };
  }

  function finish(): void {
    const next = nextRound();
    const isLast = next.card.length === HOLES.length;
    if (isLast) club.rounds.remove('playing');
    if (isLast && !hasUndone) {
      club.rounds.update('best', (best) => (best && totalOf(best.card) <= totalOf(next.card) ? best : next));
    }
    club.isUnsaved = !isLast && !club.rounds.save('playing', next);
    celebrate();
  }

  function celebrate(): void {
    tween(app, view.ball, { scale: 0 }, { seconds: 0.35, easing: 'in' });
    tween(
      app,
      cheer,
      { size: 1.1 },
      { seconds: CHEER, easing: 'spring', onDone: () => menus.open(cardMenu(club, nextRound(), replay)) },
    );
  }

  function step(): void {
    const wasRolling = speedOf(world) > 0 || stroke !== undefined;
    if (stroke) struckAt.push(recording.position);
    recording.step(stroke);
    if (stroke) save();
    stroke = undefined;
    if (!wasRolling || speedOf(world) > 0) return;
    getReady();
    if (play.isSunk) finish();
    else save();
  }

  function stepReplay(): void {
    const next = struckAt.find((at) => at >= recording.position) ?? 0;
    recording.seek(Math.max(recording.position + 1, speedOf(world) === 0 ? next - LEAD_IN : 0));
    isReplaying = !play.isSunk;
    if (play.isSunk) celebrate();
  }

  return {
    update(seconds) {
      view.beforeStep();
      if (menus.current) return;
      if (app.input.pressed('pause')) pause();
      if (app.input.pressed('view'))
        club.changeSettings({ view: club.settings.view === 'isometric' ? 'top-down' : 'isometric' });
      if (app.input.pressed('undo')) undo();
      aim.update(seconds);
      if (isReplaying) stepReplay();
      else step();
      for (const event of world.events) showEvent(club, view, event, speedOf(world));
    },
    draw(moment) {
      view.draw(moment, isReady() ? aim : undefined);
      cameras.draw();
      const text = `Strokes ${play.strokes}`;
      if (strokes.textContent !== text) strokes.textContent = text;
      undoButton.hidden = !canUndo();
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
