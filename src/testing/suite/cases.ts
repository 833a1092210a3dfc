import { EMPTY_CELL } from '../../level/field.ts';
import { normalize } from '../../math/vector.ts';
import { rowsOf, withCell } from '../drawing.ts';
import type { Pair } from '../scene-level.ts';
import type { Scenario } from '../scenario.ts';
import type { Expectation } from './expectation.ts';
import { transform, MIRRORS, TURNS } from './symmetries.ts';
import { type Approach, SITUATIONS, type Situation } from './situations.ts';

/** One case of the collision suite, as plain data. `sceneOf` makes a scene of it. */
export interface Case extends Scenario {
  /** The situation, the setting and the symmetry together. */
  readonly name: string;
  readonly situation: string;
  readonly setting: string;
  readonly symmetry: string;
  readonly expectation: Expectation;
}

interface Setting {
  readonly name: string;
  readonly hz: number;
  /** The most that a ball flies in a step, in cell heights. */
  readonly stride: number;
  /** In cell heights. */
  readonly radius: number;
  /** Never taller than wide, so that a flight has as much room across as down. */
  readonly cell: Pair;
}

const SETTINGS: readonly Setting[] = [
  { name: 'slow', hz: 120, stride: 0.07, radius: 0.3125, cell: [1, 1] },
  { name: 'brisk', hz: 60, stride: 0.35, radius: 0.3125, cell: [1, 1] },
  { name: 'fast, with small cells', hz: 240, stride: 0.8, radius: 0.45, cell: [0.5, 0.5] },
  { name: 'very fast, with a small ball and wide cells', hz: 30, stride: 1.8, radius: 0.125, cell: [2, 1] },
  { name: 'many tiles a step, with odd cells', hz: 400, stride: 20, radius: 0.25, cell: [1.3, 1.1] },
];

const USUAL_DISTANCES: Pair = [2.4, 2.3];
/** A long flight is left out of the slow settings, to keep the suite quick. */
const MOST_STEPS = 250;
/** Room for 32-bit floats, in world units. */
const ROUNDING = 1e-3;

/** Each situation in each setting that suits it: as drawn, mirrored, and turned a different way for each setting. */
export const CASES: readonly Case[] = SITUATIONS.flatMap((situation) =>
  SETTINGS.flatMap((setting, index) => {
    const drawn = caseOf(situation, setting);
    if (situation.speed ? index > 0 : drawn.steps > MOST_STEPS) return [];
    const symmetries = situation.isUpright ? MIRRORS : [...MIRRORS, TURNS[index % TURNS.length]];
    return symmetries.map((symmetry) => ({
      name: `${situation.name} (${setting.name}; ${symmetry.name})`,
      situation: situation.name,
      setting: setting.name,
      symmetry: symmetry.name,
      ...transform(drawn, symmetry),
    }));
  }),
);

function caseOf(situation: Situation, setting: Setting): Scenario & { expectation: Expectation } {
  const { distances: [before, after] = USUAL_DISTANCES, clearance, legend, bat, leaves } = situation;
  const { hz } = setting;
  const unit = setting.cell[1];
  const cell: Pair = clearance ? [unit, unit] : setting.cell;
  const radius = (clearance ? (1 - clearance) / 2 : setting.radius) * unit;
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
    const slack = situation.bounces[1] * Math.min(2 * stride, unit) + ROUNDING;
    const [x, y] = along(situation.balls[0], leaves, after);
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
    expectation: { bounces: situation.bounces, fields, heading: leaves, notHeading, endsBetween: endsBetween() },
  };
}
