import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addPlatformer,
  controlPlatformers,
  defineResource,
  hashWorld,
  moveBodies,
  Platformer,
  Recording,
  Side,
} from 'brickyard';
import { addBody, addPlatform, run, viewOf, worldOf } from './support.ts';

const SYSTEMS = [controlPlatformers, moveBodies];
const ROOM = [...Array(6).fill('.'.repeat(20)), '#'.repeat(20)];

/** A platformer that stands with its feet at `floor`. */
function start(rows, { x = 2, floor = rows.length - 1, hz = 60, tuning = {} } = {}) {
  const world = worldOf(rows, { hz });
  const body = addBody(world, { x, y: floor - 0.5, width: 0.75, height: 1 });
  addPlatformer(world, body.entity, tuning);
  const hero = viewOf(world, Platformer, body.entity);
  const heights: number[] = [];
  const play = (steps, input = {}) => {
    Object.assign(hero, { move: 0, jump: 0, drop: 0 }, input);
    const events = run(world, steps, undefined, [...SYSTEMS, () => heights.push(floor - 0.5 - body.y)]);
    return events.filter((event) => event.type === 'jump').length;
  };
  play(1);
  heights.length = 0;
  return { world, body, play, heights };
}

test.each([30, 60, 120, 1000])('at %d Hz a jump is as high and as long as its tuning says', (hz) => {
  const { play, heights } = start(ROOM, { hz, tuning: { jumpHeight: 4, jumpTime: 0.5 } });
  expect(play(2 * hz, { jump: 1 })).toBe(1);
  expect(Math.max(...heights)).toBeCloseTo(4, 9);
  expect(heights[hz / 2 - 1]).toBeCloseTo(4, 9);
  expect(heights.at(-1)).toBe(0);
});

test('the longer the button is held, the higher the jump', () => {
  const peaks = [1, 6, 12, 30].map((steps) => {
    const { play, heights } = start(ROOM);
    play(steps, { jump: 1 });
    play(60);
    return +Math.max(...heights).toFixed(1);
  });
  expect(peaks).toEqual([1.1, 2, 2.7, 3.2]);
});

test('it runs up to its speed, and stops', () => {
  const { body, play } = start(ROOM);
  play(5, { move: 3 });
  expect(body.vx).toBe(8);
  play(10, { move: -0.5 });
  expect(body.vx).toBe(-4);
  play(3);
  expect(body.vx).toBe(0);
});

test.each([
  [5, 1],
  [6, 0],
])('%d steps after it has left a ledge, a press gives %d jumps', (late, jumps) => {
  const { body, play } = start(['....', '##..'], { x: 1.5 });
  while (body.touching & Side.bottom) play(1, { move: 1 });
  play(late);
  expect(play(1, { jump: 1 })).toBe(jumps);
});

test('the grace gives no second jump', () => {
  const { play } = start(ROOM);
  expect([play(1, { jump: 1 }), play(1), play(1, { jump: 1 })]).toEqual([1, 0, 0]);
});

test.each([
  [7, 1],
  [8, 0],
])('a press %d steps before it lands gives %d jumps', (early, jumps) => {
  const trial = start(ROOM, { floor: 1 });
  let steps = 0;
  for (; !trial.body.touching; steps++) trial.play(1);
  const { play } = start(ROOM, { floor: 1 });
  play(steps - early);
  expect(play(30, { jump: 1 })).toBe(jumps);
});

test.each([
  [1.8, 0, 1.625],
  [3.2, 0, 3.375],
  [2, 0, 2],
  [1.7, 0.01, 1.7],
])('a jump from x %d with move %d at a tile overhead ends at %d', (x, move, endX) => {
  const { body, play, heights } = start(['.....', '..#..', '.....', '.....', '#####'], { x });
  play(20, { jump: 1, move });
  expect(body.x).toBeCloseTo(endX, 1);
  expect(Math.max(...heights) > 1).toBe(x !== endX);
});

test('a corner is not cleared through a wall', () => {
  const { body, play } = start(['..#..', '.....', '.....', '#####'], { x: 1.8 });
  const { world, body: penned, play: playPenned } = start(['..#..', '.....', '.....', '#####'], { x: 1.8 });
  addPlatform(world, { x: 0.9, y: 2, width: 1, height: 2 });
  for (const it of [play, playPenned]) it(20, { jump: 1 });
  expect([body.x, penned.x]).toEqual([1.625, 1.8]);
});

test('a tap of drop takes it through one one-way tile, and not through the next', () => {
  const { body, play } = start(['....', '----', '----', '####'], { floor: 1 });
  play(2, { drop: 1 });
  play(60);
  expect(body.y).toBe(1.5);
});

test('a spring throws it as high whether jump is held or not', () => {
  const { body, play, heights } = start(ROOM);
  body.vy = -20;
  play(60);
  expect(Math.max(...heights)).toBeCloseTo(4.3, 1);
});

test('bad tuning is refused', () => {
  const { world, body } = start(ROOM);
  expect(() => addPlatformer(world, body.entity, { jumpTime: 0 })).toThrow('jumpTime must be a number above 0, not 0');
  expect(() => addPlatformer(world, body.entity, { runSped: 1 } as object)).toThrow('did you mean "runSpeed"');
  expect(() => addPlatformer(world, 99)).toThrow('needs a Body');
  addBody(world, {}, Platformer);
  expect(() => controlPlatformers(world)).toThrow('make it with addPlatformer');
});

test('a recording of any play rewinds and plays on to the same state', () => {
  const Input = defineResource('input', { move: 0, jump: 0, drop: 0 });
  const input = fc.record({ move: fc.integer({ min: -1, max: 1 }), jump: fc.boolean(), drop: fc.boolean() });
  const property = fc.property(fc.array(input, { minLength: 20, maxLength: 20 }), fc.nat(199), (inputs, back) => {
    const { world, body } = start(['#..#....#', '#.......#', '#.--....#', '#..../`.#', '#########']);
    addPlatform(world, { x: 1, y: 1, width: 2, vx: 1 });
    const steer = () => world.attach(body.entity, Platformer, world.resource(Input));
    const recording = new Recording(world, [steer, ...SYSTEMS], Input);
    for (let step = 0; step < 200; step++) recording.step(inputs[Math.floor(step / 10)]);
    const hash = hashWorld(world);
    recording.seek(back);
    recording.seek(200);
    expect(hashWorld(world)).toBe(hash);
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});
