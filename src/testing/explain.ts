import { EMPTY_CELL, WALL_CELL } from '../level/rows.ts';
import type { Vector } from '../math/vector.ts';
import { AsciiCanvas, CELL_WIDTH } from './ascii-canvas.ts';
import type { SceneEvent, SceneState } from './recorder.ts';
import { cellName, pair } from './words.ts';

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
  const centre = balls.at(focus)?.path.findLast(isFinitePoint) ?? { x: 0, y: 0 };
  const canvas = new AsciiCanvas(shape, centre, (column, row) => drawCell(tiles[row]?.[column]));
  const [left, right] = [canvas.left * shape.cellWidth, (canvas.left + canvas.columns) * shape.cellWidth];
  canvas.plotLine({ x: left, y: floor }, { x: right, y: floor }, '_');
  if (bat) canvas.plotLine({ x: bat.x - bat.width / 2, y: bat.y }, { x: bat.x + bat.width / 2 - 1e-9, y: bat.y }, '=');
  for (const ball of balls) canvas.plot(ball, 'o');
  const path = balls.at(focus)?.path ?? [];
  for (let index = 1; index < path.length; index++) {
    canvas.plotLine(path[index - 1], path[index], path[index].step === step ? 'x' : '*');
  }
  for (const point of path) if (point.isContact) canvas.plot(point, '+');
  if (path[0]?.step === 0) canvas.plot(path[0], 'S');
  if (path.length > 0) canvas.plot(balls[focus], 'O');
  return canvas.lines();
}

export function isFinitePoint({ x, y }: Vector): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

function drawCell(cell: string | undefined): string {
  if (cell === undefined) return ' '.repeat(CELL_WIDTH);
  if (cell === EMPTY_CELL) return ` ${cell} `;
  return cell === WALL_CELL ? cell.repeat(CELL_WIDTH) : `[${cell}]`;
}
