import { clamp, toThousandths } from '../../math/scalar.ts';
import type { LevelFile } from '../../breakout/level/definition.ts';
import { describeFileKind, identifyFile, looksLikeGrid } from '../../level/identify-file.ts';
import { LIMITS } from '../../breakout/level/limits.ts';
import { inspectLevel } from '../../breakout/level/parse.ts';
import { LevelError } from '../../level/problem.ts';
import { quote } from '../../text/words.ts';
import { fitName, type ImportedLevel, type Importer, type ImportOptions } from '../importer.ts';
import { Files, TILED_OPENING } from './files.ts';
import { layersOf } from './layers.ts';
import { type Part, Refusal } from './part.ts';
import { readProperties } from './properties.ts';
import { type Marker, Survey } from './survey.ts';

/** Tiled maps, as XML or JSON. */
export const tiled: Importer = {
  format: 'a Tiled map',
  recognises: (text) => TILED_OPENING.test(text) && !looksLikeGrid(text),
  read: readMap,
};

function readMap(text: string, { name = '', layer, readFile }: ImportOptions): ImportedLevel[] {
  const files = new Files(readFile);
  let file: LevelFile | undefined;
  try {
    const map = files.parse(text);
    checkIsMap(map, text);
    const survey = new Survey(map, files);
    survey.add(layersOf(map, layer));
    if (survey.board.isInfinite) settleExtent(map, survey);
    survey.warn();
    file = writeLevel(map, survey, fitName(name));
    checkLevel(file, map, survey);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  const problems = files.problems();
  if (!file || problems.some(({ severity }) => severity === 'error')) throw new LevelError(problems);
  return [{ file, warnings: problems }];
}

function checkIsMap(map: Part, text: string): void {
  const type = map.text('type') || (map.fields.layers ? 'map' : '');
  if (type === 'tileset' || type === 'template') map.refuse(`this is a Tiled ${type}; convert a map that uses it`);
  if (type !== 'map') {
    const kind = identifyFile(text) ?? identifyFile(map.fields, 'level');
    if (kind) map.refuse(describeFileKind(kind));
    map.refuse(map.fields.tiles ? 'this looks like a Brickyard level already' : 'this is not a Tiled map');
  }
  const orientation = map.text('orientation') || 'orthogonal';
  if (orientation !== 'orthogonal') {
    map.refuse(`this map is ${quote(orientation)}, and only an orthogonal one can be converted`, 'orientation');
  }
}

/** An infinite map is cropped to its bricks, balls and bat. One that has none keeps the size that it states. */
function settleExtent(map: Part, { board, balls, bat }: Survey): void {
  for (const { box, part } of balls) board.include(Math.floor(box.x), Math.floor(box.y), part);
  if (bat) {
    const { x, y, width } = bat.box;
    // The field gains rows down to its bat by itself.
    const row = Math.min(Math.floor(y), board.top);
    board.include(Math.floor(x - width / 2), row, bat.part);
    board.include(Math.max(Math.ceil(x + width / 2) - 1, Math.floor(x)), row, bat.part);
  }
  if (board.left < board.right) return;
  const [column, row] = ['width', 'height'].map((side) => clamp(map.whole(side, 1), 1, LIMITS.cells) - 1);
  board.include(0, 0, map);
  board.include(column, row, map);
}

function writeLevel(map: Part, { board, balls, bat, tileWidth, tileHeight }: Survey, name: string): LevelFile {
  // A tile's shorter side is one world unit.
  const unit = Math.min(tileWidth, tileHeight);
  // Tiled's XML has six digits where its JSON may have more, and rounding makes both give one level.
  const [width, height] = [tileWidth, tileHeight].map((side) =>
    toThousandths(Math.min(side / unit, LIMITS.cellSide[1])),
  );
  const placeOf = ({ box }: Marker): { x: number; y: number } => ({
    x: toThousandths((box.x - board.left) * width),
    y: toThousandths((box.y - board.top) * height),
  });
  const batWidth = toThousandths((bat?.box.width ?? 0) * width);
  const rules = readProperties(map, 'rules');
  return {
    version: 1,
    ...(name && { name }),
    ...readProperties(map, 'level'),
    ...(width !== height && { cell: [width, height] }),
    tiles: board.rows(map),
    ...board.legend.field,
    ...(balls.length > 0 && { balls: balls.map((ball) => ({ ...placeOf(ball), ...ball.thing.fields })) }),
    ...(bat && { bat: { ...placeOf(bat), ...(batWidth > 0 && { width: batWidth }), ...bat.thing.fields } }),
    ...(Object.keys(rules).length > 0 && { rules }),
  };
}

/** Reports what is wrong with the level, such as a ball in a wall, at the object that it came from. */
function checkLevel(file: LevelFile, map: Part, { board, balls, bat }: Survey): void {
  if (board.isEmpty) map.warn('the map has no tiles to make bricks of, so the level is never won');
  for (const { severity, message, path } of inspectLevel(file).problems) {
    const [, field, index] = path.split('/');
    const marker = field === 'balls' ? balls[Number(index)] : field === 'bat' ? bat : undefined;
    (marker?.part ?? map).report(message, { isWarning: severity === 'warning' });
  }
}
