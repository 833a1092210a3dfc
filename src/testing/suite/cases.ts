import { LIMITS } from '../../breakout/level/limits.ts';
import { EMPTY_CELL } from '../../level/rows.ts';
import { normalize } from '../../math/vector.ts';
import { rowsOf, withCell } from '../drawing.ts';
import type { RuleName } from '../rules.ts';
import type { Scenario } from '../scenario.ts';
import type { Pair } from '../scene-level.ts';
import { type Expectation, ROUGHLY } from './expectation.ts';
import type { Approach, Setting, Situation } from './situation.ts';
import { BAT_SITUATIONS } from './situations/bat.ts';
import { LIMIT_SITUATIONS } from './situations/limits.ts';
import { TIGHT_SITUATIONS } from './situations/tight-places.ts';
import { TILE_SITUATIONS } from './situations/tiles.ts';
import { WIDE_BALL_SITUATIONS } from './situations/wide-balls.ts';
import { MIRRORS, transform, TURNS } from './symmetries.ts';

/** One case of the collision suite, as plain data. `sceneOf` makes a scene of it. */
export interface Case extends Scenario, Pick<Situation, 'needs' | 'waives'> {
  /** The situation, the setting and the symmetry together. */
  readonly name: string;
  readonly situation: string;
  readonly setting: string;
  readonly symmetry: string;
  readonly expectation: Expectation;
}

const SITUATIONS = [
  ...TILE_SITUATIONS,
  ...WIDE_BALL_SITUATIONS,
  ...BAT_SITUATIONS,
  ...TIGHT_SITUATIONS,
  ...LIMIT_SITUATIONS,
];

const SETTINGS: readonly Setting[] = [
  { name: 'slow', hz: 120, stride: 0.07, radius: 0.3125, cell: [1, 1] },
  { name: 'brisk', hz: 60, stride: 0.35, radius: 0.3125, cell: [1, 1] },
  { name: 'fast, with small cells', hz: 240, stride: 0.8, radius: 0.45, cell: [0.5, 0.5] },
  { name: 'very fast, with a small ball and wide cells', hz: 30, stride: 1.8, radius: 0.125, cell: [2, 1] },
  { name: 'many tiles a step, with odd cells', hz: 400, stride: 20, radius: 0.25, cell: [1.3, 1.1] },
  { name: 'smallest, at the highest rate', hz: 1000, stride: 5, radius: 0.2, cell: [0.25, 0.25] },
  { name: 'largest, at the lowest rate', hz: 10, stride: 1.3, radius: 0.25, cell: [16, 16] },
];

const USUAL_DISTANCES: Pair = [2.4, 2.3];
/** A long flight is left out of the slow settings, to keep the suite quick. */
const MOST_STEPS = 250;
/** Room for 32-bit floats, in world units. */
const ROUNDING = 1e-3;

/** Each situation in each setting that suits it: as drawn, mirrored, and turned a different way for each setting. */
export const CASES: readonly Case[] = SITUATIONS.flatMap((situation) =>
  (situation.settings ?? SETTINGS).flatMap((setting, index) => {
    const drawn = caseOf(situation, setting);
    if (situation.speed ? index > 0 : drawn.steps > MOST_STEPS) return [];
    const symmetries = situation.isUpright ? MIRRORS : [...MIRRORS, TURNS[index % TURNS.length]];
    return symmetries.slice(0, situation.isAsDrawn ? 1 : undefined).map((symmetry) => ({
      name: `${situation.name} (${setting.name}; ${symmetry.name})`,
      situation: situation.name,
      setting: setting.name,
      symmetry: symmetry.name,
      needs: situation.needs,
      waives: situation.waives,
      ...transform(drawn, symmetry),
    }));
  }),
);

/** The cases for a system that is held to these rules. */
export function casesWith(rules: readonly RuleName[]): Case[] {
  return CASES.filter(({ needs = [] }) => needs.every((guarantee) => rules.includes(guarantee)));
}

function caseOf(situation: Situation, setting: Setting): Scenario & { expectation: Expectation } {
  const {
    distances: [before, after] = USUAL_DISTANCES,
    clearance,
    legend,
    bat,
    leaves,
    leavesNear,
    input,
    isBatSticky,
  } = situation;
  const { hz } = setting;
  // No ball is large enough to fill one of the largest cells.
  const unit = clearance === undefined ? setting.cell[1] : Math.min(setting.cell[1], 2 * LIMITS.radius[1]);
  const cell: Pair = clearance === undefined ? setting.cell : [unit, unit];
  const radius = (clearance === undefined ? setting.radius : (1 - clearance) / 2) * unit;
  const steps = situation.speed
    ? Math.round(((before + after) / situation.speed) * hz)
    : Math.ceil((before + after) / setting.stride);
  const stride = ((before + after) * unit) / steps;

  const inWorld = ([column, row]: Pair): Pair => [column * cell[0], row * cell[1]];
  function along({ at, offset }: Approach, direction: Pair, distance: number): Pair {
    const [[x, y], heading] = [inWorld(at), normalize(...direction)];
    return [x + offset[0] * radius + heading.x * distance * unit, y + offset[1] * radius + heading.y * distance * unit];
  }

  const balls = situation.balls.map((approach) => {
    const { direction, pierces } = approach;
    const [x, y] = along(approach, direction, -before);
    return { x, y, direction, speed: stride * hz, radius, ...(pierces && { pierces }) };
  });

  function endsBetween(): [Pair, Pair] | undefined {
    if (situation.endsBetween) return [inWorld(situation.endsBetween[0]), inWorld(situation.endsBetween[1])];
    if (!leaves) return undefined;
    // A system that takes small steps turns a ball up to one of them early or late, which puts it two out.
    const slack = situation.bounces[1] * Math.min(2 * stride, Math.max(unit, 2 * radius)) + ROUNDING;
    const [first] = situation.balls;
    const [x, y] = along({ ...first, offset: situation.pushedTo ?? first.offset }, leaves, after);
    return [
      [x - slack, y - slack],
      [x + slack, y + slack],
    ];
  }

  const field = rowsOf(situation.field);
  const fields = (situation.damage ?? [[]]).map((cells) =>
    cells.reduce((rows, [column, row, hits]) => withCell(rows, column, row, String(hits || EMPTY_CELL)), field),
  );
  const notHeading = situation.turns ? balls[0].direction : undefined;
  return {
    field,
    layout: { cell, balls, legend, bat, floor: situation.floor && situation.floor * unit },
    hz,
    steps,
    input,
    isBatSticky,
    expectation: {
      bounces: situation.bounces,
      batHits: situation.batHits ?? [0, 0],
      fields,
      leaves: leaves ? { headings: [leaves], within: ROUGHLY } : leavesNear,
      notHeading,
      endsBetween: endsBetween(),
    },
  };
}
