import { EMPTY_CELL, WALL_CELL } from '../level/rows.ts';
import { clamp, lerp } from '../math/scalar.ts';
import type { Vector } from '../math/vector.ts';
import type { SceneEvent, SceneState } from './recorder.ts';
import { cellName, pair } from './words.ts';

/** A terminal's characters are tall, so a cell takes three. */
const CELL_WIDTH = 3;
/** Of a larger field, the part around the ball is drawn. */
const MOST_COLUMNS = 32;
const MOST_ROWS = 24;
/** How many cells beyond the field are drawn to show a ball that has left it. */
const FARTHEST_OUTSIDE = 3;
/** Enough to leave no gap in a line across the whole drawing. */
const SAMPLES = 2 * MOST_COLUMNS * CELL_WIDTH;

const KEY = 'S start   * path   + contact   x the last step   O the ball';

/** A failure's whole message: what is wrong, the field with the path that led there, and the last contacts. */
export function explain(summary: string, sceneState: SceneState): string {
  const ball = sceneState.balls.at(sceneState.focus);
  const lines = [summary, '', ...drawAscii(sceneState), `     ${KEY}`, ''];
  if (ball) {
    const state = `at ${pair(ball.x, ball.y)} with velocity ${pair(ball.vx, ball.vy)}`;
    lines.push(`After step ${sceneState.step}, ball ${sceneState.focus} was last seen ${state}.`);
  }
  lines.push(sceneState.contacts.length > 0 ? 'Its last contacts:' : 'It has had no contact.');
  return [...lines, ...sceneState.contacts.map(describeContact)].join('\n');
}

function describeContact(contact: SceneEvent): string {
  const { step, type, x, y, normalX, normalY } = contact;
  const met = type === 'bat' ? 'the bat' : cellName(contact);
  return `  step ${step}: ${met}, from ${pair(x, y)}, normal ${pair(normalX, normalY)}`;
}

function drawAscii({ shape, tiles, bat, floor, balls, focus, step }: SceneState): string[] {
  const { cellWidth, cellHeight } = shape;
  const centre = balls.at(focus)?.path.findLast(isFinitePoint) ?? { x: 0, y: 0 };
  const [left, columns] = windowOn(centre.x / cellWidth, shape.columns, MOST_COLUMNS);
  const [top, rows] = windowOn(centre.y / cellHeight, shape.rows, MOST_ROWS);
  const canvas = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => drawCell(tiles[top + row]?.[left + column]).split('')).flat(),
  );

  function plot({ x, y }: Vector, mark: string): void {
    const line = canvas[Math.floor(y / cellHeight) - top];
    const at = Math.floor((x / cellWidth - left) * CELL_WIDTH);
    if (line?.[at] !== undefined) line[at] = mark;
  }

  function plotLine(from: Vector, to: Vector, mark: string): void {
    for (let sample = 0; sample <= SAMPLES; sample++) {
      plot({ x: lerp(from.x, to.x, sample / SAMPLES), y: lerp(from.y, to.y, sample / SAMPLES) }, mark);
    }
  }

  plotLine({ x: left * cellWidth, y: floor }, { x: (left + columns) * cellWidth, y: floor }, '_');
  if (bat) plotLine({ x: bat.x - bat.width / 2, y: bat.y }, { x: bat.x + bat.width / 2 - 1e-9, y: bat.y }, '=');
  for (const ball of balls) plot(ball, 'o');
  const path = balls.at(focus)?.path ?? [];
  for (let index = 1; index < path.length; index++) {
    plotLine(path[index - 1], path[index], path[index].step === step ? 'x' : '*');
  }
  for (const point of path) if (point.isContact) plot(point, '+');
  if (path[0]?.step === 0) plot(path[0], 'S');
  if (path.length > 0) plot(balls[focus], 'O');

  const heading = Array.from({ length: columns }, (_, column) => `${(left + column) % 100} `.padStart(CELL_WIDTH));
  const lines = canvas.map((line, row) => `${String(top + row).padStart(4)} ${line.join('')}`);
  return [`     ${heading.join('')}`, ...lines].map((line) => line.trimEnd());
}

export function isFinitePoint({ x, y }: Vector): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

/** The first cell and the count of a run of at most `most` cells around `centre`, which may lie outside the field. */
function windowOn(centre: number, all: number, most: number): [number, number] {
  const first = clamp(Math.floor(centre), -FARTHEST_OUTSIDE, 0);
  const end = clamp(Math.floor(centre) + 1, all, all + FARTHEST_OUTSIDE);
  const count = Math.min(end - first, most);
  return [clamp(Math.floor(centre - count / 2), first, end - count), count];
}

function drawCell(cell: string | undefined): string {
  if (cell === undefined) return ' '.repeat(CELL_WIDTH);
  if (cell === EMPTY_CELL) return ` ${cell} `;
  return cell === WALL_CELL ? cell.repeat(CELL_WIDTH) : `[${cell}]`;
}
