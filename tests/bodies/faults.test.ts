import { describe, expect, test } from 'vitest';
import { Side } from 'brickyard';
import { addBody, addPlatform, deepest, run, tilePolygons, worldOf } from './support.ts';

const MIRRORED = { '/': '`', '`': '/', a: 'd', d: 'a', b: 'c', c: 'b' };
const ofType = (events, type) => events.filter((event) => event.type === type);

/** A scene in one of its images. Tests speak of the scene as it is drawn; only the world is turned. */
function scene(rows, { flipX = false, flipY = false, swap = false }) {
  const [columns, height] = [rows[0].length, rows.length];
  let cells = rows.map((row) =>
    flipX ? Array.from(row, (it: string) => MIRRORED[it] ?? it).reverse() : Array.from(row),
  );
  if (flipY) cells.reverse();
  if (swap) cells = cells[0].map((_, column) => cells.map((row) => row[column]));
  const world = worldOf(cells.map((row) => row.join('')));
  const names = swap ? { x: 'y', y: 'x', vx: 'vy', vy: 'vx', width: 'height', height: 'width' } : {};
  const flip = (field, value) => {
    if (field === 'x' && flipX) return columns - value;
    if (field === 'y' && flipY) return height - value;
    return (field === 'vx' && flipX) || (field === 'vy' && flipY) ? 0 - value : value;
  };
  const sides = (bits) => {
    const [x, y] = swap ? [bits >> 2, bits & 3] : [bits & 3, bits >> 2];
    const turned = (pair, isFlipped) => (isFlipped ? (pair >> 1) | ((pair & 1) << 1) : pair);
    return turned(x, flipX) | (turned(y, flipY) << 2);
  };
  const place = (add) => (values) => {
    const real = add(world, {});
    const view = new Proxy(real, {
      get: (_, field: string) =>
        field === 'touching' ? sides(real.touching) : flip(field, real[names[field] ?? field]),
      set: (_, field: string, value) => Reflect.set(real, names[field] ?? field, flip(field, value)),
    });
    return [Object.assign(view, values), () => deepest(real, tilePolygons(world))];
  };
  return { world, body: place(addBody), platform: (values) => place(addPlatform)(values)[0] };
}

const IMAGES = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => ({ flipX: !!(bits & 1), flipY: !!(bits & 2), swap: bits > 3 }));

describe.each(IMAGES)('with %o', (image) => {
  test.each([0.1, 0.3, 0.7, 1, 2.3])('a body of size %d slides along many tiles with one contact', (size) => {
    const { world, body } = scene([...Array(3).fill('.'.repeat(30)), '#'.repeat(30)], image);
    const [box] = body({ x: 2 - size / 2, y: 3 - size / 2, width: size, height: size, vx: 6 });
    const events = run(world, 200, () => (box.vy = 2));
    expect([box.vx, box.touching, events.length]).toEqual([6, Side.bottom, 1]);
    expect(box.x).toBeCloseTo(22 - size / 2, 10);
    expect(box.y).toBeCloseTo(3 - size / 2, 14);
  });

  test('a body goes through a corridor of exactly its size', () => {
    const { world, body } = scene(['..###..', '.......', '#######'], image);
    const [box] = body({ x: 0.5, y: 1.5, width: 0.3, height: 1, vx: 6 });
    run(world, 60, () => (box.vy = 1));
    expect(box.x).toBeCloseTo(6.5, 12);
  });

  test.each([1, 30, 10_000])('a body at %d a second does not pass between diagonal tiles', (speed) => {
    const { world, body } = scene(['..#.', '..#.', '##..', '....'], image);
    const [box] = body({ x: 1.5, y: 1.5, width: 0.3, height: 0.3, vx: speed, vy: speed });
    run(world, 30);
    expect([box.x, box.y, box.vx, box.vy].map((it) => +it.toFixed(12))).toEqual([1.85, 1.85, 0, 0]);
  });

  test('a body that goes corner to corner at a tile slides along one face', () => {
    const { world, body } = scene(['...', '.#.', '...'], image);
    const [box, depth] = body({ x: 0.5, y: 0.5, vx: 30, vy: 30 });
    run(world, 1);
    expect([box.x + box.y, depth()]).toEqual([1.75, 0]);
  });

  test.each([10_000, 1e9, 1e300])('a body at %d a second is stopped by one tile', (vy) => {
    const { world, body } = scene(['.', '.', '.', '#', '.'], image);
    const [box] = body({ x: 0.5, y: 0.5, vy });
    run(world, 1);
    expect([box.y, box.vy, box.touching]).toEqual([2.75, 0, Side.bottom]);
  });

  test('a body that starts inside solids comes out by the shortest way', () => {
    const { world, body } = scene(['#....', '#....', '#####', '#####'], image);
    const [inFloor] = body({ x: 3, y: 2.5 });
    const [inCorner] = body({ x: 1.125, y: 1.875 });
    run(world, 1);
    expect([inFloor.x, inFloor.y, inCorner.x, inCorner.y]).toEqual([3, 1.75, 1.25, 1.75]);
  });

  test.each([3, 600])('a platform at %d a second pushes a body to a wall, and crushes it there', (vx) => {
    const { world, body, platform } = scene(['.....#..'], image);
    const [box] = body({ x: 3, y: 0.5 });
    const pusher = platform({ x: 1, y: 0.5, width: 2, height: 4, vx });
    const events = run(world, Math.ceil(160 / vx));
    expect(box.x).toBe(4.75);
    expect(ofType(events, 'crush')[0]).toMatchObject({ entity: box.entity, other: pusher.entity });
  });

  test('two fast platforms side by side push a body, and do not crush it', () => {
    const { world, body, platform } = scene(['....'], image);
    const [box] = body({ x: 2, y: 1 });
    for (const y of [0.5, 1.5]) platform({ x: 0.5, y, width: 1, height: 1, vx: 600 });
    expect(ofType(run(world, 1), 'crush')).toEqual([]);
    expect([box.x, box.y, box.touching]).toEqual([11.25, 1, Side.left]);
  });

  test('a platform that stops at exactly a body’s width from a wall does not crush it', () => {
    const { world, body, platform } = scene(['...#'], image);
    const [box] = body({ x: 2, y: 0.5, width: 0.3 });
    platform({ x: 0.45, y: 0.5, vx: 6 });
    expect(ofType(run(world, 20), 'crush')).toEqual([]);
    expect(box.x).toBeCloseTo(2.85, 12);
  });

  test('two platforms crush a body between them', () => {
    const { world, body, platform } = scene(['....'], image);
    body({ x: 2, y: 0.5 });
    platform({ x: 0, y: 0.5, vx: 300 });
    platform({ x: 4, y: 0.5, vx: -300 });
    expect(ofType(run(world, 1), 'crush')).toHaveLength(1);
  });
});

describe.each(IMAGES.slice(0, 2))('under gravity, with %o', (image) => {
  test('a one-way tile stops a fall at any speed, until the body asks to drop', () => {
    const { world, body } = scene(['..', '..', '--', '..'], image);
    const [box] = body({ x: 0.5, y: 0.5, vy: 10_000 });
    run(world, 3, () => (box.vy += 1));
    expect([box.y, box.touching]).toEqual([1.75, Side.bottom]);
    box.dropThrough = 1;
    run(world, 1, () => (box.vy += 1));
    box.dropThrough = 0;
    run(world, 20, () => (box.vy += 1));
    expect(box.y).toBeGreaterThan(4);
  });

  test('a one-way tile lets a body by from the side, and does not lift one that peaks halfway', () => {
    const { world, body } = scene(['...', '.-.', '...', '###'], image);
    const [jumper] = body({ x: 1.5, y: 2.75, vy: -14.5 });
    const [passer] = body({ x: 0.5, y: 1.1, vx: 3 });
    let highest = 3;
    run(world, 60, () => {
      jumper.vy += 1;
      highest = Math.min(highest, jumper.y);
    });
    expect(highest).toBeCloseTo(1.1, 1);
    expect([jumper.y, passer.vx]).toEqual([2.75, 3]);
  });

  test('a body on a slope does not slip', () => {
    const { world, body } = scene(['...', './#', '###'], image);
    const [box] = body({ x: 1.25, y: 0.5 });
    const events = run(world, 100, () => (box.vy += 1));
    expect([box.x, box.y, box.touching]).toEqual([1.25, 1.25, Side.bottom]);
    expect(events).toHaveLength(1);
    expect(events[0].normalX).toBeCloseTo((image.flipX ? 1 : -1) * Math.SQRT1_2);
  });

  const HILLS = [
    '......................',
    '.../`.......ab-cd.....',
    '../##`./#`ab##.##cd...',
    '######################',
  ];
  test.each([0.1, 0.3, 1, 1.7].flatMap((width) => [8, 20, 100, 1200].map((vx) => [width, vx])))(
    'a body %d wide walks over hills at %d a second, on the ground and at full speed',
    (width, vx) => {
      const { world, body } = scene(HILLS, image);
      const [box, depth] = body({ x: 1, y: 2.7, width, height: 0.6, vx });
      const floors = tilePolygons(world, ['solid', 'slope', 'one-way']);
      for (let step = 1; step <= 1200 / vx; step++) {
        run(world, 1, () => (box.vy += 0.5));
        expect([box.vx, box.touching]).toEqual([vx, Side.bottom]);
        expect(box.x).toBeCloseTo(1 + (step * vx) / 60, 10);
        expect(deepest({ ...box, x: image.flipX ? 22 - box.x : box.x }, floors)).toBeGreaterThan(-1e-12);
        if (step % 7 === 0) expect(depth()).toBeLessThan(1e-12);
      }
    },
  );

  test.each([
    ['a wall', ['...#', '...#', '../#', '####'], 2.75],
    ['a low ceiling', ['....', '####', '../#', '####'], 2.25],
  ])('a slope that ends at %s stops a body', (_, rows, x) => {
    for (const vx of [4, 5000]) {
      const { world, body } = scene(rows, image);
      const [box, depth] = body({ x: 0.5, y: 2.75 });
      run(world, 60, () => Object.assign(box, { vx, vy: 1 }));
      expect([box.vx, box.touching & Side.right]).toEqual([0, Side.right]);
      expect(box.x).toBeCloseTo(x, 12);
      expect(depth()).toBeLessThan(1e-12);
    }
  });

  test('a body as wide as a cell walks across the teeth of a saw', () => {
    const { world, body } = scene(['......', '#````#'], image);
    const [box] = body({ x: 0.5, y: 0.5, width: 1, height: 1, vx: 4.8 });
    run(world, 60, () => (box.vy += 1));
    expect([box.vx, box.y]).toEqual([4.8, 0.5]);
  });

  test('a slope leads into a corridor of exactly a body’s height', () => {
    const { world, body } = scene(['######', '......', './####', '######'], image);
    const [box] = body({ x: 0.3, y: 2.5, width: 0.3, height: 1, vx: 4.1 });
    run(world, 60, () => (box.vy += 1));
    expect([box.vx, box.y]).toEqual([4.1, 1.5]);
  });

  test.each([
    [3, 0],
    [0, -3],
    [0, 50],
    [700, 900],
    [-0.1, -2000],
  ])('a platform at (%d, %d) carries a body', (vx, vy) => {
    const { world, body, platform } = scene(['.'], image);
    const lift = platform({ x: 5, y: 5, width: 2, height: 0.3, vx, vy });
    const [box] = body({ x: 5.3, y: 4.7, height: 0.3 });
    const events = run(world, 100, () => (box.vy += 0.5));
    expect(events).toMatchObject([{ type: 'contact', other: lift.entity }]);
    expect(box.x - lift.x).toBeCloseTo(0.3, 9);
    expect(box.y - lift.y).toBeCloseTo(-0.3, 9);
  });

  test('a wall scrapes a rider off, a floor takes one over, and a ceiling crushes one', () => {
    const { world, body, platform } = scene(['..#...#', '..#....', '....#..'], image);
    const [scraped, lowered, raised] = [
      [0.5, 1, 0],
      [4.5, 0, 1],
      [6.5, 0, -1],
    ].map(([x, vx, vy]) => {
      platform({ x, y: 2, width: 1, vx, vy });
      return body({ x, y: 1.5 })[0];
    });
    const events = run(world, 80, () => [scraped, lowered, raised].map((box) => (box.vy += 0.5)));
    expect([scraped.x, lowered.y]).toEqual([1.75, 1.75]);
    expect(new Set(ofType(events, 'crush').map((event) => event.entity))).toEqual(new Set([raised.entity]));
  });
});

test.each([
  [{ vx: Number.NaN }, 'The vx of body 1 must be a finite number, not NaN'],
  [{ y: Number.POSITIVE_INFINITY }, 'The y of body 1 must be a finite number, not Infinity'],
  [{ width: -1 }, 'The width of body 1 must be a finite number from 0, not -1'],
])('a body or platform with %o is refused', (values, message) => {
  for (const add of [addBody, addPlatform]) {
    const world = worldOf(['...', '...', '...']);
    add(world, { x: 1.5, y: 1.5, ...values });
    expect(() => run(world, 1)).toThrow(message);
  }
});

test('a body of no size does not slip down a seam', () => {
  const world = worldOf(['..', '##']);
  const box = addBody(world, { x: 1, y: 0.5, width: 0, height: 0, vy: 100 });
  run(world, 2);
  expect(box.y).toBeCloseTo(1, 8);
});
