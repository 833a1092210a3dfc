import { cos, DEGREE, sin } from '../../math/trig.ts';
import { LARGEST_ID } from './layer-data.ts';
import type { Part } from './part.ts';
import type { Thing, Things } from './things.ts';
import type { Templates } from './templates.ts';
import { ID_MASK, type TileFinder } from './tilesets.ts';

/** An upright box, by its centre. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What an object of a map is read with. */
export interface Surroundings {
  readonly map: Part;
  readonly templates: Templates;
  readonly things: Things;
  readonly findTile: TileFinder;
}

/** What an object stands for, and its box in pixels. Undefined for one that is hidden, or is no part of a level. */
export function readObject(object: Part, around: Surroundings): { thing: Thing; box: Box } | undefined {
  const template = around.templates.of(object);
  const original = template?.object;
  /** The object if it has the field, or else its template. */
  const giving = (key: string): Part => (object.fields[key] === undefined && original) || object;
  if (!giving('visible').flag('visible', true)) return undefined;

  const gid = giving('gid').whole('gid', 0, [-LARGEST_ID, LARGEST_ID]) & ID_MASK;
  const { findTile } = template && giving('gid') === original ? template : around;
  const { tile, tileset } = gid ? findTile(gid) : {};
  const parts = [tile, original, object].filter((part) => part !== undefined);
  if (!gid && !around.things.classOf(parts)) return undefined;

  const [width, height] = ['width', 'height'].map((side) => {
    const own = Math.abs(giving(side).number(side, 0));
    return own || (gid && (tileset?.number(`tile${side}`, 0) || around.map.number(`tile${side}`)));
  });
  const anchor = gid ? anchorOf(tileset) : [0, 0];
  const [toX, toY] = [(0.5 - anchor[0]) * width, (0.5 - anchor[1]) * height];
  // It turns about its anchor.
  const angle = giving('rotation').number('rotation', 0) * DEGREE;
  const [along, across] = [cos(angle), sin(angle)];
  const isOnEnd = Math.abs(across) > Math.abs(along);
  const box = {
    x: object.number('x', 0) + toX * along - toY * across,
    y: object.number('y', 0) + toX * across + toY * along,
    width: isOnEnd ? height : width,
    height: isOnEnd ? width : height,
  };
  return { thing: around.things.read(parts), box };
}

/** The point of a tile object that its x and y give, from 0 to 1 each way: its bottom left, unless the tileset says. */
function anchorOf(tileset: Part | undefined): [x: number, y: number] {
  const written = tileset?.text('objectalignment') ?? '';
  const name = /^((top|bottom)?(left|right)?|center)$/.test(written) && written ? written : 'bottomleft';
  const share = (start: string, end: string): number => (name.includes(start) ? 0 : name.includes(end) ? 1 : 0.5);
  return [share('left', 'right'), share('top', 'bottom')];
}
