import type { BallState } from '../breakout/game.ts';
import { EMPTY_CELL } from '../level/rows.ts';
import { lengthOf, normalize } from '../math/vector.ts';
import { refuse } from '../text/refuse.ts';
import { printable } from '../text/words.ts';
import { type AsciiField, BALL_MARK, BAT_MARK, rowsOf, tilesOf, withCell } from './drawing.ts';
import { isContact, type Track } from './recorder.ts';
import { type Guarantee, type RuleName, rulesWith, speedOf } from './rules.ts';
import type { Shown } from './report.ts';
import type { Pair } from './scene-level.ts';
import type { Scene } from './scene.ts';
import { cellAt, distanceBetween } from './solids.ts';
import { cellName, counted, figure, pair, requireCount, requireKnown, requireNumbers } from './words.ts';

/** `up` is straight up, `up-left` anything between up and left, and `nowhere` at rest. A pair is a direction. */
export type Heading = 'up' | 'down' | 'left' | 'right' | `${'up' | 'down'}-${'left' | 'right'}` | 'nowhere' | Pair;

/** By the signs of y and then x. */
const HEADINGS = ['up-left', 'up', 'up-right', 'left', 'nowhere', 'right', 'down-left', 'down', 'down-right'] as const;

/** Which ball a matcher means, and how near is near enough. */
interface BallOptions {
  /** Its place in the order of spawning, which it keeps when others are lost. 0 by default. */
  readonly ball?: number;
  /** In world units; for a heading, as a share of the speed. 0.000001 by default. */
  readonly within?: number;
}

/** What can be expected of a scene. */
export interface SceneMatchers<Result = void> {
  /** A ball flies this way. */
  toBeHeading(heading: Heading, options?: BallOptions): Result;
  /** A ball's centre is here. */
  toBeAt(x: number, y: number, options?: BallOptions): Result;
  /** A ball flies at this many units a second. */
  toHaveSpeed(speed: number, options?: BallOptions): Result;
  /** There have been this many bounces off tiles, edges, the floor and the bat: of one ball, or else of all. */
  toHaveBounced(times: number, options?: Pick<BallOptions, 'ball'>): Result;
  /** The tile in a cell has this many hits left: 0 if it is empty, 10 for a wall. */
  toHaveHitsLeft(column: number, row: number, hits: number): Result;
  /** The tiles are as drawn. So are the balls if the drawing has an `o`, and the bat if it has a `=`. */
  toHaveField(drawing: AsciiField): Result;
  /** No ball's centre has been inside a solid after any step, or has passed through one. */
  toHaveStayedOutOfSolids(): Result;
  /** Every step so far kept the rules that hold for all collision systems, and these guarantees. */
  toHaveKeptTheRules(guarantees?: readonly Guarantee[]): Result;
}

/** Finishes the sentence "Expected … to …, but …". */
export interface MatchResult {
  readonly pass: boolean;
  readonly subject: string;
  readonly expected: string;
  readonly found: string;
  readonly sceneState: () => Shown;
}

type Checks = {
  readonly [Name in keyof SceneMatchers]: (scene: Scene, ...rest: Parameters<SceneMatchers[Name]>) => MatchResult;
};

/** The matchers' judgements, apart from any test runner. */
export const CHECKS: Checks = {
  toBeHeading(scene, heading, options) {
    const isPair = Array.isArray(heading) && heading.length === 2 && heading.every(Number.isFinite);
    if (!isPair && !HEADINGS.some((name) => name === heading)) {
      refuse('A heading', `[x, y] or one of ${HEADINGS.join(', ')}`, heading);
    }
    const expected = `be heading ${typeof heading === 'string' ? heading : pair(...heading)}`;
    return checkBall(scene, options, expected, ({ vx, vy }, within) => {
      const unit = normalize(vx, vy);
      const signOf = (part: number): number => (Math.abs(part) <= within ? 0 : Math.sign(part));
      const name = HEADINGS[3 * signOf(unit.y) + signOf(unit.x) + 4] ?? 'NaN';
      const pass =
        typeof heading === 'string' ? name === heading : distanceBetween(unit, normalize(...heading)) <= within;
      return [pass, `it is heading ${name}, with velocity ${pair(vx, vy)}`];
    });
  },

  toBeAt(scene, x, y, options) {
    requireNumbers({ x, y });
    return checkBall(scene, options, `be at ${pair(x, y)}`, (ball, within) => {
      const distance = lengthOf(ball.x - x, ball.y - y);
      return [distance <= within, `it is at ${pair(ball.x, ball.y)}, ${figure(distance)} away`];
    });
  },

  toHaveSpeed(scene, speed, options) {
    requireNumbers({ speed });
    return checkBall(scene, options, `have speed ${figure(speed)}`, (ball, within) => [
      Math.abs(speedOf(ball) - speed) <= within,
      `its speed is ${speedOf(ball)}`,
    ]);
  },

  toHaveBounced(scene, times, options = {}) {
    requireCount('times', times);
    requireKnown(options, ['ball']);
    const { ball } = options;
    const count = (ball === undefined ? scene.history.filter(isContact) : findBall(scene, ball).contacts).length;
    return {
      pass: count === times,
      subject: ball === undefined ? 'the scene' : `ball ${ball}`,
      expected: `have had ${counted(times, 'bounce')}`,
      found: `it has had ${count}`,
      sceneState: () => scene.recorder.sceneState(ball),
    };
  },

  toHaveHitsLeft(scene, column, row, hits) {
    for (const [name, value] of Object.entries({ column, row, hits })) requireCount(name, value);
    if (!scene.world.grid.contains(column, row))
      throw new RangeError(`There is no cell at ${cellName({ column, row })}`);
    return {
      pass: scene.tileAt(column, row) === hits,
      subject: `the tile at ${cellName({ column, row })}`,
      expected: `have ${counted(hits, 'hit')} left`,
      found: `it has ${scene.tileAt(column, row)}`,
      sceneState: () => scene.recorder.sceneState(),
    };
  },

  toHaveField(scene, drawing) {
    const expected = rowsOf(drawing).map((row) => row.replace(/[ 0]/g, EMPTY_CELL));
    const found = markedTiles(scene, expected.join(''));
    // As in a level, short rows end in empty cells, and empty rows may follow.
    const cellsOf = (row = ''): string => row.padEnd(scene.world.grid.columns, EMPTY_CELL);
    const table = Array.from({ length: Math.max(expected.length, found.length) }, (_, row) => {
      const [one, other] = [cellsOf(expected[row]), cellsOf(found[row])];
      return { isSame: one === other, line: `\n  ${printable(one)}   ${other}${one === other ? '' : '   <'}` };
    });
    return {
      pass: table.every(({ isSame }) => isSame),
      subject: 'the field',
      expected: 'be as on the left',
      found: `it is as on the right:${table.map(({ line }) => line).join('')}\n`,
      sceneState: () => scene.recorder.sceneState(),
    };
  },

  toHaveStayedOutOfSolids: (scene) =>
    checkRules(scene, 'have stayed out of solids', ['whole-balls', 'out-of-solids', 'no-tunnelling']),

  toHaveKeptTheRules: (scene, guarantees) => checkRules(scene, 'have kept the rules', rulesWith(guarantees)),
};

/** The first line of a failure's message. */
export function summarise({ pass, subject, expected, found }: MatchResult): string {
  const sentence = `Expected ${subject} ${pass ? 'not to' : 'to'} ${expected}, but ${found}`;
  return found.endsWith('\n') ? sentence.trimEnd() : `${sentence}.`;
}

function findBall({ recorder }: Scene, index: number): Readonly<Track> {
  return recorder.ball(index) ?? refuse('ball', "the index of one of the scene's balls", index);
}

function checkBall(
  scene: Scene,
  options: BallOptions = {},
  expected: string,
  judge: (ball: BallState, within: number) => [pass: boolean, found: string],
): MatchResult {
  requireKnown(options, ['ball', 'within']);
  const { ball: index = 0, within = 1e-6 } = options;
  requireNumbers({ within });
  const ball = findBall(scene, index);
  const [pass, found] = ball.isGone ? [false, 'it has been lost'] : judge(ball.state, within);
  return { pass, subject: `ball ${index}`, expected, found, sceneState: () => scene.recorder.sceneState(index) };
}

function checkRules({ recorder }: Scene, expected: string, rules: readonly RuleName[]): MatchResult {
  const violation = recorder.firstViolation(rules);
  const found = violation ? `in step ${violation.sceneState.step} ${violation.fault}` : 'they have';
  return {
    pass: !violation,
    subject: 'the balls',
    expected,
    found,
    sceneState: () => violation?.sceneState ?? recorder.sceneState(),
  };
}

/** The tiles, with the balls and the bat drawn in where `marks` holds their character. */
function markedTiles(scene: Scene, marks: string): string[] {
  const { grid } = scene.world;
  let rows = tilesOf(scene.world);
  const bat = marks.includes(BAT_MARK) && scene.bat();
  for (let column = 0; bat && column < grid.columns; column++) {
    const isCovered = Math.abs((column + 0.5) * grid.cellWidth - bat.x) < bat.width / 2;
    if (isCovered) rows = withCell(rows, column, cellAt(grid, bat).row, BAT_MARK);
  }
  for (const ball of marks.includes(BALL_MARK) ? scene.balls() : []) {
    const { column, row } = cellAt(grid, ball);
    rows = withCell(rows, column, row, BALL_MARK);
  }
  return rows;
}
