import type { TileMap } from '../../level/map-definition.ts';
import { parseMap } from '../../level/map.ts';
import { EMPTY_CELL } from '../../level/rows.ts';
import { refuse } from '../../text/refuse.ts';
import { type AsciiField, findMarks, rowsOf } from '../drawing.ts';
import type { Pair } from '../scene-level.ts';
import { requireKnown } from '../words.ts';
import type { Box } from './geometry.ts';

/** A body in a scene, by its centre. What is left out comes from its mark in the drawing, which it fills. */
export interface SceneBody {
  readonly x?: number;
  readonly y?: number;
  readonly width?: number;
  readonly height?: number;
  readonly vx?: number;
  readonly vy?: number;
  /** One-way tiles do not stop it. */
  readonly dropThrough?: boolean;
  /** Velocities that it is given, one before each step, round and round: `[[4, 1]]` keeps it pressed to a floor. */
  readonly steer?: readonly Pair[];
}

/** What stands in a box scene, besides its drawing. */
export interface BoxLayout {
  /** Short for `bodies` with one body. */
  readonly body?: SceneBody;
  /** One for each `@`, and any more. */
  readonly bodies?: readonly SceneBody[];
  /** The solid bodies: one for each run of `=`, and any more. */
  readonly platforms?: readonly SceneBody[];
  /** A tile's width and height. `[1, 1]` by default. */
  readonly cell?: Pair;
  /** More kinds of tile, as in a map. */
  readonly legend?: TileMap['legend'];
  /** Added to `vy` of each body but the platforms before each step, in units a second squared. 0 by default. */
  readonly gravity?: number;
  /** Steps a second. 60 by default. */
  readonly hz?: number;
}

export type PlacedBody = SceneBody & Box & { readonly isSolid: boolean };

/** The tiles that a drawing may use with no legend. */
const BOX_LEGEND: TileMap['legend'] = {
  '-': { shape: 'one-way' },
  '/': { shape: 'slope', heights: [0, 1] },
  '\\': { shape: 'slope', heights: [1, 0] },
  a: { shape: 'slope', heights: [0, 0.5] },
  b: { shape: 'slope', heights: [0.5, 1] },
  c: { shape: 'slope', heights: [1, 0.5] },
  d: { shape: 'slope', heights: [0.5, 0] },
  _: { shape: 'slope', heights: [0.5, 0.5] },
};

const NUMBERS = ['x', 'y', 'width', 'height', 'vx', 'vy'] as const;

/** The map that a drawing stands for, and its bodies with the platforms last. Throws as a map file would. */
export function readLayout(drawing: AsciiField, layout: BoxLayout): { map: TileMap; bodies: PlacedBody[] } {
  const { body, bodies = body ? [body] : [], platforms = [], cell = [1, 1], legend } = layout;
  if (body && layout.bodies) throw new RangeError('A scene takes body or bodies, not both');
  const rows = rowsOf(drawing);
  const tiles = rows.map((cells) => cells.replace(/[@=]/g, EMPTY_CELL));
  const used = Object.entries(BOX_LEGEND).filter(([character]) => tiles.some((cells) => cells.includes(character)));
  const map = parseMap({ tiles, cell, legend: { ...Object.fromEntries(used), ...legend } });
  const [width, height] = map.cell;

  function place(noun: string, mark: string, given: readonly SceneBody[]): PlacedBody[] {
    if (!Array.isArray(given)) refuse(noun, 'a list', given);
    const isSolid = mark === '=';
    const drawn: Box[] = [];
    for (const { column, row } of rows.some((cells) => cells.includes(mark)) ? findMarks(rows, mark) : []) {
      const run = isSolid && Array.from(rows[row])[column - 1] === mark ? (drawn.pop()?.width ?? 0) + width : width;
      drawn.push({ x: (column + 1) * width - run / 2, y: (row + 0.5) * height, width: run, height });
    }
    return Array.from({ length: Math.max(given.length, drawn.length) }, (_, index) => {
      requireKnown(given[index] ?? {}, [...NUMBERS, 'dropThrough', 'steer']);
      const placed = Object.assign({ width, height, vx: 0, vy: 0, isSolid }, drawn[index], given[index]);
      checkBody(`${noun}[${index}]`, placed);
      return placed;
    });
  }
  const placed = [...place('bodies', '@', bodies), ...place('platforms', '=', platforms)];
  if (placed.length === 0) throw new RangeError('A box scene needs a body: draw an @, or give body');
  return { map, bodies: placed };
}

function checkBody(name: string, body: PlacedBody): void {
  for (const key of NUMBERS) if (!Number.isFinite(body[key])) refuse(`${name}.${key}`, 'a number', body[key]);
  for (const key of ['width', 'height'] as const) if (body[key] <= 0) refuse(`${name}.${key}`, 'above 0', body[key]);
  const { steer = [] } = body;
  const isPair = (it: Pair): boolean => Array.isArray(it) && it.length === 2 && it.every(Number.isFinite);
  if (!Array.isArray(steer) || !steer.every(isPair)) refuse(`${name}.steer`, 'a list of [vx, vy]', steer);
}
