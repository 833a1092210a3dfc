import { Random } from '../../math/random.ts';
import type { Pair } from '../scene-level.ts';
import { MIRRORS, SYMMETRIES, type Symmetry, viewIn } from '../suite/symmetries.ts';
import { SIDES, type Side } from './geometry.ts';
import { randomRoom } from './random-room.ts';
import type { MoverGuarantee } from './rules.ts';
import type { BoxScenario, WholeBody } from './scenario.ts';
import { type Actor, type BoxSetting, type BoxSituation, type Outcome, SETTINGS } from './situation.ts';
import { EXACT_PUSH_SITUATIONS } from './situations/exact-pushes.ts';
import { LIMIT_SITUATIONS } from './situations/limits.ts';
import { ONE_WAY_SITUATIONS } from './situations/one-way.ts';
import { PLATFORM_SITUATIONS } from './situations/platforms.ts';
import { SLOPE_SITUATIONS } from './situations/slopes.ts';
import { TILE_SITUATIONS } from './situations/tiles.ts';

/** One case of the mover suite, as plain data, in world units. */
export interface BoxCase extends BoxScenario {
  /** The situation, the setting and the symmetry together. */
  readonly name: string;
  readonly situation: string;
  readonly setting: string;
  /** It is only for the movers that promise this. */
  readonly needs?: MoverGuarantee;
  readonly outcome: Outcome;
}

const MIRRORED: Readonly<Record<string, string>> = { '/': '\\', '\\': '/', a: 'd', d: 'a', b: 'c', c: 'b' };

const CROWDS = 24;

let cases: readonly BoxCase[] | undefined;

/** Each situation in each of its settings and mirror images. They are made on first use, since some fields are long. */
export function boxCases(): readonly BoxCase[] {
  cases ??= [
    ...TILE_SITUATIONS,
    ...ONE_WAY_SITUATIONS,
    ...SLOPE_SITUATIONS,
    ...PLATFORM_SITUATIONS,
    ...EXACT_PUSH_SITUATIONS,
    ...LIMIT_SITUATIONS,
  ]
    .flatMap((situation) => {
      // Gravity, one-way tiles and slopes all need up to stay up.
      const isUpright = situation.fall !== undefined || /[^.#+\s]/.test(situation.field);
      return (situation.settings ?? SETTINGS).flatMap((setting) =>
        (isUpright ? MIRRORS : SYMMETRIES).map((symmetry) => caseOf(situation, setting, symmetry)),
      );
    })
    .concat(Array.from({ length: CROWDS }, (_, index) => crowdOf(index + 1)));
  return cases;
}

/** One of the fuzzer's rooms, in which the rules alone say what is right. */
function crowdOf(seed: number): BoxCase {
  const [situation, setting] = ['a crowd of bodies among scattered tiles keeps the rules', 'random rooms'];
  return { ...randomRoom(new Random(seed)), name: `${situation} (room ${seed})`, situation, setting, outcome: {} };
}

function caseOf(situation: BoxSituation, setting: BoxSetting, symmetry: Symmetry): BoxCase {
  const { bodies, platforms = [], fall = 0, ends, within = 0, staysOn, endsOn, isCrushed = false } = situation;
  const { hz, cell, steps } = setting;
  const rows = situation.field.trim().split(/\s+/);
  const { swap, direction, point, tiles } = viewIn(symmetry, rows[0].length * cell[0], rows.length * cell[1]);
  const inWorld = ([columns, down]: Pair): Pair => [columns * cell[0], down * cell[1]];
  const seconds = steps / hz;

  function bodyOf({ at, size, move, isSteered, dropThrough }: Actor): WholeBody {
    const [[x, y], [width, height]] = [point(inWorld(at)), swap(inWorld(size))];
    const [vx, vy] = direction(inWorld(move)).map((distance) => distance / seconds);
    return { x, y, width, height, vx, vy, dropThrough, steer: isSteered ? [[vx, vy]] : [] };
  }
  function sideOf(name: Side['name']): Side['name'] {
    const seen = SIDES.find((side) => side.name === name) ?? SIDES[0];
    const [x, y] = direction([seen.x, seen.y]);
    return (SIDES.find((side) => side.x === x && side.y === y) ?? seen).name;
  }

  return {
    name: `${situation.name} (${setting.name}; ${symmetry.name})`,
    situation: situation.name,
    setting: setting.name,
    needs: EXACT_PUSH_SITUATIONS.includes(situation) ? 'exact-pushes' : undefined,
    field: tiles(rows).map((cells) => (symmetry.flipsX ? cells.replace(/[^.#]/g, (it) => MIRRORED[it] ?? it) : cells)),
    layout: {
      hz,
      cell: swap(cell),
      gravity: (2 * fall * cell[1]) / (seconds * seconds),
      bodies: bodies.map(bodyOf),
      platforms: platforms.map(bodyOf),
    },
    steps,
    outcome: {
      ends: ends?.map((end) => point(inWorld(end))),
      within: within * Math.max(...cell),
      staysOn: staysOn && sideOf(staysOn),
      endsOn: endsOn?.map(sideOf),
      isCrushed,
    },
  };
}
