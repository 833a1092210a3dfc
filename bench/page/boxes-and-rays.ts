import { type Field, type FieldRecipe, HZ, makeField, RADIUS } from '../fields.ts';
import { type Caster, type Mover, timeRepeats } from './engine.ts';

const MOVERS = {
  Brickyard: async () => (await import('./brickyard.ts')).boxes,
  LittleJS: async () => (await import('./littlejs.ts')).boxes,
  'Phaser Arcade': async () => (await import('./phaser.ts')).boxes,
  'voxel-aabb-sweep': async () => (await import('./voxel.ts')).boxes,
  'bump-ts': async () => (await import('./bump.ts')).boxes,
} satisfies Record<string, () => Promise<Mover>>;
export type MoverName = keyof typeof MOVERS;

const CASTERS = {
  Brickyard: async () => (await import('./brickyard.ts')).raysWith({ reuse: true }),
  'Brickyard, a new object a hit': async () => (await import('./brickyard.ts')).raysWith(),
  'fast-voxel-raycast': async () => (await import('./voxel.ts')).rays,
  LittleJS: async () => (await import('./littlejs.ts')).rays,
} satisfies Record<string, () => Promise<Caster>>;
export type CasterName = keyof typeof CASTERS;

/** Boxes turn a quarter after so many steps, or they would all end up at rest in corners. */
const STEPS_A_TURN = 15;
/** An overlap with a tile that is deeper than this is no matter of rounding. */
const SLACK = 1e-3;

let field: Field;
let work: () => void;
let readBoxes: () => { x: number; y: number }[];
let hits: Float64Array;

/** Works for about so long, and gives the nanoseconds for one box's step or one ray. */
const time = (milliseconds: number): number => timeRepeats(work, milliseconds) / field.balls.length;

export const boxBench = {
  time,

  async setUp(name: MoverName, recipe: FieldRecipe): Promise<void> {
    field = makeField(recipe);
    const boxes = await (await MOVERS[name]())(field);
    const [vx, vy, backX, backY] = [1, -1].flatMap((way) =>
      (['vx', 'vy'] as const).map((axis) => Float64Array.from(field.balls, (ball) => way * ball[axis])),
    );
    const headings = [
      [vx, vy],
      [backY, vx],
      [backX, backY],
      [vy, backX],
    ];
    let steps = 0;
    work = () => {
      const heading = headings[Math.floor(steps++ / STEPS_A_TURN) % headings.length];
      boxes.step(heading[0], heading[1]);
    };
    readBoxes = () => boxes.read();
  },

  /** The share of boxes that were ever in a tile, and the distance that they went as a share of that with no tiles. */
  audit(): { overlapped: number; travelled: number } {
    const steps = STEPS_A_TURN * 4;
    const overlapped = new Set<number>();
    const reaches = [SLACK - RADIUS, RADIUS - SLACK];
    let travelled = 0;
    for (let step = 0, before = readBoxes(); step < steps; step++) {
      work();
      const after = readBoxes();
      after.forEach(({ x, y }, index) => {
        const isOpen = (across: number, down: number): boolean =>
          field.tiles[Math.floor(y + down)]?.[Math.floor(x + across)] === '.';
        if (!reaches.every((across) => reaches.every((down) => isOpen(across, down)))) overlapped.add(index);
        travelled += Math.hypot(x - before[index].x, y - before[index].y);
      });
      before = after;
    }
    const free = field.balls.reduce((sum, { vx, vy }) => sum + (Math.hypot(vx, vy) * steps) / HZ, 0);
    return { overlapped: overlapped.size / field.balls.length, travelled: travelled / free };
  },
};

export const rayBench = {
  time,

  async setUp(name: CasterName, recipe: FieldRecipe): Promise<void> {
    field = makeField(recipe);
    hits = new Float64Array(field.balls.length * 4);
    work = (await CASTERS[name]())(field, hits);
  },

  /** Four numbers for each ray's hit, or zeros for a miss. */
  audit(): number[] {
    work();
    return [...hits];
  },
};
