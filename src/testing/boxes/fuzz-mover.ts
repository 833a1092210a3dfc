import type { System } from '../../ecs/world.ts';
import { Random } from '../../math/random.ts';
import { refuse } from '../../text/refuse.ts';
import { nameOf } from '../fuzz/print-test.ts';
import { report } from '../report.ts';
import { requireCount, requireKnown } from '../words.ts';
import { randomRoom } from './random-room.ts';
import { checkMoverGuarantees, type MoverGuarantee } from './rules.ts';
import { type BoxScenario, boxSceneOf, type MoverOptions, runBoxes, type WholeBody } from './scenario.ts';
import { shrinkRoom } from './shrink.ts';

/** Which rooms to try, and what to hold the mover to. */
interface FuzzMoverOptions extends MoverOptions {
  /** The same seed gives the same rooms. 1 by default. */
  readonly seed?: number;
  /** How many to try. 200 by default. */
  readonly rooms?: number;
}

/** What the fuzzer found. */
interface FuzzMoverResult {
  readonly ok: boolean;
  /** How many rooms it ran, and how many moves: one for each step of each body that is no platform. */
  readonly rooms: number;
  readonly moves: number;
  /** The failure in its shrunken scene: what went wrong, a drawing, and `test`. Empty if `ok`. */
  readonly reason: string;
  /** The source of a test that fails in the same way. Empty if `ok`. */
  readonly test: string;
}

/** Holds a mover to the rules in seeded random rooms. It stops at the first failure, and shrinks it. */
export function fuzzMover(mover: System, options: FuzzMoverOptions = {}): FuzzMoverResult {
  if (typeof mover !== 'function') refuse('A mover', 'a function, such as moveBodies', mover);
  requireKnown(options, ['seed', 'rooms', 'guarantees', 'savePicture']);
  const { seed = 1, rooms = 200 } = options;
  requireCount('seed', seed);
  if (!Number.isSafeInteger(rooms) || rooms < 1) refuse('rooms', 'a whole number from 1', rooms);
  const [guarantees, random] = [checkMoverGuarantees(options.guarantees), new Random(seed)];

  let moves = 0;
  for (let count = 1; count <= rooms; count++) {
    const room = randomRoom(random);
    const scene = boxSceneOf(room, mover);
    const failure = runBoxes(scene, room.steps, guarantees);
    moves += scene.world.steps * room.layout.bodies.length;
    if (!failure) continue;

    const least = shrinkRoom({ room, failure }, mover, guarantees);
    const title = `room ${count} of seed ${seed} keeps the rules`;
    const test = printTest(title, least.room, mover, guarantees);
    const message = report(title, least.failure.summary, least.failure.sceneState, options);
    return { ok: false, rooms: count, moves, reason: `${message}\n\nAs a test:\n\n${test}`, test };
  }
  return { ok: true, rooms, moves, reason: '', test: '' };
}

/** A room as the source of a test, for a file that has `test`, `boxScene` and `expectScene`. */
function printTest(title: string, room: BoxScenario, mover: System, guarantees: readonly MoverGuarantee[]): string {
  const { hz, cell, gravity, bodies, platforms } = room.layout;
  const list = (name: string, all: readonly WholeBody[]): string[] =>
    all.length > 0 ? [`    ${name}: [`, ...all.map((body) => `      { ${printBody(body)} },`), '    ],'] : [];
  return [
    `test('${title}', () => {`,
    '  const game = boxScene(String.raw`',
    ...room.field.map((row) => `    ${row}`),
    '  `, {',
    `    mover: ${nameOf(mover)},`,
    `    hz: ${hz},`,
    `    cell: [${cell.join(', ')}],`,
    ...(gravity ? [`    gravity: ${gravity},`] : []),
    ...list('bodies', bodies),
    ...list('platforms', platforms),
    '  });',
    `  game.runSteps(${room.steps});`,
    `  expectScene(game).toHaveKeptTheRules(${guarantees.includes('events') ? "['events']" : ''});`,
    '});',
  ].join('\n');
}

function printBody({ x, y, width, height, vx, vy, dropThrough, steer = [] }: WholeBody): string {
  const motion = steer.length > 0 ? `steer: ${JSON.stringify(steer).replaceAll(',', ', ')}` : `vx: ${vx}, vy: ${vy}`;
  return `x: ${x}, y: ${y}, width: ${width}, height: ${height}, ${motion}${dropThrough ? ', dropThrough: true' : ''}`;
}
