import { LevelError } from 'brickyard';
import { importLevels } from '../../../src/import/index.ts';
import { readProjectFile } from '../../support.ts';

export const readFixture = (path) => readProjectFile(`tests/fixtures/import/${path}`);

export const importOne = (source, options) => importLevels(source, options)[0];

export const tilesOf = (source, options) => importOne(source, options).file.tiles;

/** The errors that a source is refused with. */
export function errorsOf(source, options) {
  try {
    importLevels(source, options);
  } catch (error) {
    if (error instanceof LevelError) return error.problems.filter(({ severity }) => severity === 'error');
    throw error;
  }
  throw new Error('It was not refused');
}

/** Ids 1 to 9 take that many hits. */
const TILESET = `<tileset firstgid="1">${Array.from(
  { length: 9 },
  (_, id) => `<tile id="${id}"><properties><property name="hits" value="${id + 1}"/></properties></tile>`,
).join('')}</tileset>`;

/** A map of 10-pixel tiles, whose body begins on line 3. */
export const tmx = (body, attributes = 'width="3" height="2"') =>
  `<map tilewidth="10" tileheight="10" ${attributes}>\n${TILESET}\n${body}\n</map>`;

export const csvLayer = (ids, attributes = '') =>
  `<layer width="3" height="2" ${attributes}><data encoding="csv">${ids}</data></layer>`;

export const packedLayer = (bytes, compression, size = 'width="3" height="2"') =>
  `<layer ${size}><data encoding="base64" compression="${compression}">\n${Buffer.from(bytes).toString('base64')}\n</data></layer>`;

export const bytesOf = (ids) => new Uint8Array(Uint32Array.from(ids).buffer);

export const chunkLayer = (...chunks) =>
  `<layer><data encoding="csv">${chunks
    .map(([x, y, ids]) => `<chunk x="${x}" y="${y}" width="2" height="2">${ids}</chunk>`)
    .join('')}</data></layer>`;

export const objects = (body) => `<objectgroup>${body}</objectgroup>`;
