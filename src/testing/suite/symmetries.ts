import type { Pair } from '../scene-level.ts';
import type { Scenario } from '../scenario.ts';
import type { Expectation } from './expectation.ts';

/** A symmetry of the grid: flips first, and then x and y change places. */
export interface Symmetry {
  readonly name: string;
  readonly flipsX?: boolean;
  readonly flipsY?: boolean;
  readonly swaps?: boolean;
}

/** The symmetries in which up stays up. */
export const MIRRORS: readonly Symmetry[] = [{ name: 'as drawn' }, { name: 'mirrored', flipsX: true }];

/** These bring the other faces and corners of a tile into play. */
export const TURNS: readonly Symmetry[] = [
  { name: 'turned right', flipsY: true, swaps: true },
  { name: 'upside down', flipsX: true, flipsY: true },
  { name: 'turned left', flipsX: true, swaps: true },
];

/** All eight. */
export const SYMMETRIES: readonly Symmetry[] = [
  ...MIRRORS,
  ...TURNS,
  { name: 'mirrored top to bottom', flipsY: true },
  { name: 'mirrored in one diagonal', swaps: true },
  { name: 'mirrored in the other diagonal', flipsX: true, flipsY: true, swaps: true },
];

interface View extends Record<'swap' | 'direction' | 'point', (pair: Pair) => Pair> {
  readonly tiles: (rows: readonly string[]) => string[];
}

type Drawn = Scenario & { readonly expectation: Expectation };

/** How sizes, directions, points and tiles look in a symmetry of a field of this size. */
export function viewIn({ flipsX, flipsY, swaps }: Symmetry, width: number, height: number): View {
  const swap = ([x, y]: Pair): Pair => (swaps ? [y, x] : [x, y]);
  const direction = ([x, y]: Pair): Pair => swap([flipsX ? 0 - x : x, flipsY ? 0 - y : y]);
  const point = ([x, y]: Pair): Pair => swap([flipsX ? width - x : x, flipsY ? height - y : y]);

  function tiles(rows: readonly string[]): string[] {
    const cells = (flipsY ? rows.toReversed() : rows).map((row) =>
      flipsX ? Array.from(row).reverse() : Array.from(row),
    );
    return (swaps ? cells[0].map((_, column) => cells.map((row) => row[column])) : cells).map((row) => row.join(''));
  }
  return { swap, direction, point, tiles };
}

/** A case, and what is expected of it, as seen in a symmetry. */
export function transform(drawn: Drawn, symmetry: Symmetry): Drawn {
  const { field, layout, input, expectation } = drawn;
  const { cell = [1, 1], balls = [], bat } = layout;
  const { swap, direction, point, tiles } = viewIn(symmetry, field[0].length * cell[0], field.length * cell[1]);
  const { leaves, notHeading, endsBetween } = expectation;
  return {
    ...drawn,
    field: tiles(field),
    input: input?.target === undefined ? input : { target: point([input.target, 0])[0] },
    layout: {
      ...layout,
      cell: swap(cell),
      bat: bat?.x === undefined ? bat : { ...bat, x: point([bat.x, 0])[0] },
      balls: balls.map((ball) => {
        const [x, y] = point([ball.x ?? 0, ball.y ?? 0]);
        return { ...ball, x, y, direction: ball.direction && direction(ball.direction) };
      }),
    },
    expectation: {
      ...expectation,
      fields: expectation.fields.map(tiles),
      leaves: leaves && { ...leaves, headings: leaves.headings.map(direction) },
      notHeading: notHeading && direction(notHeading),
      endsBetween: endsBetween && [point(endsBetween[0]), point(endsBetween[1])],
    },
  };
}
