import type { LevelFile } from '../breakout/level/definition.ts';
import { EMPTY_CELL } from '../breakout/level/field.ts';
import type { Level } from '../breakout/level/level.ts';
import { parseLevel } from '../breakout/level/parse.ts';
import { BALL_MARK, BAT_MARK, type AsciiField, findMarks, rowsOf } from './drawing.ts';

export type Pair = readonly [number, number];

/** A ball as in a level file. Without `x` and `y` it starts in the middle of its `o` in the drawing. */
export interface SceneBall {
  readonly x?: number;
  readonly y?: number;
  readonly direction?: Pair;
  readonly speed?: number;
  readonly radius?: number;
  /** Breaks bricks outright and flies on. */
  readonly pierces?: boolean;
}

/** What stands in a scene, besides its drawing. */
export interface SceneLayout {
  /** Short for `balls` with one ball. */
  readonly ball?: SceneBall;
  readonly balls?: readonly SceneBall[];
  /** As in a level file. A run of `=` in the drawing gives its place and width. With neither there is no bat. */
  readonly bat?: { readonly x?: number; readonly y?: number; readonly width?: number; readonly speed?: number };
  /** A tile's width and height. `[1, 1]` by default. */
  readonly cell?: Pair;
  /** A y at which a ball's centre is turned back. Without it the bottom is open. */
  readonly floor?: number;
  /** What other characters in the drawing stand for, as in a level file. */
  readonly legend?: LevelFile['legend'];
}

export function ballsOf({ ball, balls }: SceneLayout): readonly SceneBall[] {
  if (ball && balls) throw new RangeError('A scene takes ball or balls, not both');
  return ball ? [ball] : (balls ?? []);
}

/** The level that a drawing stands for. Throws a `LevelError` as a level file would. */
export function levelOf(drawing: AsciiField, layout: SceneLayout): Level {
  const { cell = [1, 1], legend = {}, floor } = layout;
  const [width, height] = cell;
  const rows = rowsOf(drawing);
  const marks = [BALL_MARK, BAT_MARK].filter((mark) => !(mark in legend));
  const [ballMarks, batMarks] = [BALL_MARK, BAT_MARK].map((mark) =>
    findMarks(marks.includes(mark) ? rows : [], mark).map(({ column, row }) => ({
      x: (column + 0.5) * width,
      y: (row + 0.5) * height,
    })),
  );

  const given = ballsOf(layout);
  const balls = Array.from({ length: Math.max(given.length, ballMarks.length) }, (_, index) => {
    const { pierces: _pierces, ...ball } = given[index] ?? {};
    return { ...ballMarks[index], ...ball };
  });

  const [first] = batMarks;
  const span = (batMarks.length - 1) * width;
  if (batMarks.some(({ x, y }) => y !== first.y || x > first.x + span + width / 2)) {
    throw new RangeError(`A scene has one bat: draw it as one unbroken run of ${BAT_MARK}`);
  }
  const drawnBat = first && { x: first.x + span / 2, y: first.y, width: span + width };
  const bat = drawnBat || layout.bat ? { ...drawnBat, ...layout.bat } : false;
  if (!bat && balls.length === 0) throw new RangeError(`A scene needs a ball: draw an ${BALL_MARK}, or give ball`);

  const tiles = rows.map((cells) => marks.reduce((rest, mark) => rest.replaceAll(mark, EMPTY_CELL), cells));
  return parseLevel({ tiles, cell, legend, balls, bat, rules: floor === undefined ? {} : { floor } });
}
