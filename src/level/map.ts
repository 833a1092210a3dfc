import { PLAIN_TILES, TILE_SHAPES, TileGrid } from '../ecs/grid.ts';
import { TileWorld, type WorldOptions } from '../ecs/world.ts';
import { hashText } from '../math/hash.ts';
import { refuseUnknownKeys } from '../text/refuse.ts';
import { nameOf } from '../text/words.ts';
import type { Salvaged } from './fields.ts';
import { type Format, inspectFile, type LevelSource } from './inspect-file.ts';
import { MAP_FILE, MAP_LIMITS, MAP_VERSION, type MapObject, type TileMap } from './map-definition.ts';
import { type Faults, LevelError } from './problem.ts';
import { checkLegendKey, EMPTY_CELL, refuseCell, spellRow, WALL_CELL } from './rows.ts';

export const MAP_FORMAT: Format<TileMap> = {
  noun: 'map',
  version: MAP_VERSION,
  read(value, faults) {
    const file = MAP_FILE.read(value, [], faults);
    const legend = resolveLegend(file?.legend ?? {}, faults);
    const tiles = file?.tiles && resolveRows(Array.from(file.tiles, spellRow), legend, faults);
    if (!file || !tiles) return undefined;
    // With no error, the file has no holes.
    const { name = '', cell = [1, 1], objects = [] } = file as Partial<TileMap>;
    return { version: MAP_VERSION, name, cell, tiles, legend, objects: objects as MapObject[] };
  },
};

/** Checks a map and fills in its defaults. Throws a `LevelError` that lists every fault. */
export function parseMap(source: LevelSource): TileMap {
  const { value, problems } = inspectFile(source, MAP_FORMAT);
  if (!value) throw new LevelError(problems);
  return value;
}

/** A world with a map's tiles, and no entities or rules: spawn what `map.objects` lists, and call `stepWorld`. */
export function createTileWorld(map: TileMap, options: WorldOptions = {}): TileWorld {
  refuseUnknownKeys('option', options, ['hz', 'seed']);
  // Parsing again catches a map that was edited by hand.
  const { tiles, legend, cell } = parseMap(map);
  const kinds = [...PLAIN_TILES, ...Object.entries(legend).map(([character, tile]) => ({ character, ...tile }))];
  const shape = { columns: Array.from(tiles[0]).length, rows: tiles.length, cellWidth: cell[0], cellHeight: cell[1] };
  const grid = new TileGrid(shape, kinds);
  const indexes = new Map(kinds.map(({ character }, index) => [character, index]));
  const shapes = kinds.map((kind) => TILE_SHAPES.indexOf(kind.shape));
  let at = 0;
  for (const row of tiles) {
    for (const character of row) {
      grid.cells[at] = indexes.get(character) ?? 0;
      grid.shapes[at] = shapes[grid.cells[at++]];
    }
  }
  let source: string | undefined;
  const describe = (): string => hashText([Object.keys(legend).join(''), ...tiles].join('\n'));
  return new TileWorld(grid, options, () => (source ??= describe()));
}

function resolveLegend(legend: Salvaged<TileMap['legend']>, faults: Faults): TileMap['legend'] {
  const keys = Object.keys(legend).sort();
  if (keys.length > MAP_LIMITS.legend) {
    faults.add({ path: ['legend'], message: `the legend has more than ${MAP_LIMITS.legend} keys, which is the limit` });
  }
  const entries = keys
    .filter((key) => checkLegendKey(key, /[. #]/, '".", space and "#"', faults))
    .map((key) => {
      const path = ['legend', key];
      const { shape = legend[key]?.heights ? 'slope' : 'solid', ...rest } = legend[key] ?? {};
      if (shape === 'slope' && !('heights' in rest)) {
        faults.add({ path, message: `${nameOf(path)} is a slope, and needs "heights", such as [0, 1]` });
      } else if (shape !== 'slope' && rest.heights) {
        faults.add({ path: [...path, 'heights'], isAtKey: true, message: 'only a slope has "heights"' });
      }
      return [key, { shape, ...rest }];
    });
  return Object.fromEntries(entries) as TileMap['legend'];
}

/** Rows of one length and one spelling. A map can have millions of cells, so they stay text throughout. */
function resolveRows(rows: readonly string[], legend: TileMap['legend'], faults: Faults): string[] | undefined {
  const known = new Set([EMPTY_CELL, ' ', WALL_CELL, ...Object.keys(legend)]);
  const widest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const refuseSize = (message: string, ...path: number[]): undefined => {
    faults.add({ path: ['tiles', ...path], message });
  };
  if (widest === 0) return refuseSize('tiles has no cells');

  const lengths: number[] = [];
  let columns = 0;
  for (const [row, cells] of rows.entries()) {
    let length = 0;
    for (const cell of cells) {
      if (length === MAP_LIMITS.side)
        return refuseSize(`tiles[${row}] has more than ${length} cells, which is the limit`, row);
      if (!known.has(cell)) refuseCell(cell, [row, length], legend, '"." or "#"', faults);
      length++;
    }
    lengths.push(length);
    columns = Math.max(columns, length);
    if (columns * rows.length > MAP_LIMITS.cells) {
      return refuseSize(`${columns} by ${rows.length} is more than ${MAP_LIMITS.cells} cells, which is the limit`);
    }
  }
  return rows.map((cells, row) => cells.split(' ').join(EMPTY_CELL) + EMPTY_CELL.repeat(columns - lengths[row]));
}
