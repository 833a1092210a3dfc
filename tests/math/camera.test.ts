import { Camera, isometric, topDown } from 'brickyard';
import fc from 'fast-check';
import { expect, test } from 'vitest';

fc.configureGlobal({ seed: 1 });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const points = fc.record({ x: between(-500, 500), y: between(-500, 500) });
const sizes = fc.integer({ min: 1, max: 200 });
const cameras = fc
  .tuple(fc.constantFrom(topDown, isometric), sizes, sizes, points, sizes, points, between(0.2, 5))
  .map(([frameOf, across, down, corner, side, centre, zoom]) =>
    Object.assign(new Camera(frameOf(across, down), { ...corner, width: side * 4, height: side * 3 }), {
      ...centre,
      zoom,
    }),
  );
const near = ({ x, y }) => ({ x: expect.closeTo(x, 5), y: expect.closeTo(y, 5) });
/** It shows 20 by 10 tiles, from the origin. */
const plain = () => new Camera(topDown(10), { x: 0, y: 0, width: 200, height: 100 });

function followed(mode, target, seconds = 1 / 60) {
  const camera = plain();
  camera.follow(target, mode);
  camera.update(seconds);
  return { x: camera.x, y: camera.y };
}

test('a top-down tile is a rectangle, and an isometric one a diamond', () => {
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const onScreen = (projection) => {
    const camera = new Camera(projection, { x: 0, y: 0, width: 64, height: 64 });
    return corners.map(([x, y]) => Object.values(camera.toScreen({ x, y })).join());
  };
  expect(onScreen(topDown(16, 8))).toEqual(['0,0', '16,0', '16,8', '0,8']);
  expect(onScreen(isometric(32))).toEqual(['0,0', '16,8', '0,16', '-16,8']);
});

test('a point goes to the screen and back, in any projection, viewport and zoom', () => {
  fc.assert(
    fc.property(cameras, points, (camera, point) => {
      expect(camera.toWorld(camera.toScreen(point))).toEqual(near(point));
    }),
  );
});

test('a pan drags the picture by just so many pixels', () => {
  fc.assert(
    fc.property(cameras, points, points, (camera, point, by) => {
      const { x, y } = camera.toScreen(point);
      camera.pan(by.x, by.y);
      expect(camera.toScreen(point)).toEqual(near({ x: x + by.x, y: y + by.y }));
    }),
  );
});

test('a zoom keeps what is under the pointer there, and stays in its range', () => {
  fc.assert(
    fc.property(cameras, points, between(0.001, 1000), (camera, pointer, factor) => {
      const [under, wanted] = [camera.toWorld(pointer), camera.zoom * factor];
      camera.zoomAbout(pointer, factor);
      expect(camera.toWorld(pointer)).toEqual(near(under));
      expect(camera.zoom).toBe(Math.min(Math.max(wanted, 1 / 8), 8));
    }),
  );
});

test('a fitted area is all in the viewport, and touches two of its sides', () => {
  fc.assert(
    fc.property(cameras, points, sizes, sizes, (camera, { x, y }, width, height) => {
      camera.fit({ x, y, width, height });
      const { viewport } = camera;
      const reaches = [
        [x, y],
        [x + width, y],
        [x, y + height],
        [x + width, y + height],
      ].flatMap(([x, y]) => {
        const pixel = camera.toScreen({ x, y });
        return [(pixel.x - viewport.x) / viewport.width, (pixel.y - viewport.y) / viewport.height];
      });
      expect([Math.min(...reaches), Math.max(...reaches)]).toEqual([expect.closeTo(0), expect.closeTo(1)]);
    }),
  );
});

test('a simple camera keeps its target in the centre', () => {
  expect(followed('simple', { x: 40, y: -7 })).toEqual(near({ x: 40, y: -7 }));
});

test('a lazy camera drifts toward its target, and never past it, however long the frame', () => {
  expect(followed('lazy', { x: 40, y: 5 }).x).toBeCloseTo(11.875);
  expect(followed('lazy', { x: 40, y: 5 }, 1000).x).toBeLessThan(40);
  expect(followed('lazy', { x: 40, y: 5 }, 1000).x).toBeGreaterThan(39.9);
});

test('an edge camera stays until its target is within a fifth of an edge', () => {
  expect(followed('edge', { x: 15.9, y: 2.1 })).toEqual(near({ x: 10, y: 5 }));
  expect(followed('edge', { x: 17, y: 1 })).toEqual(near({ x: 11, y: 4 }));
});

test('a camera of fixed screens jumps a whole view at a time', () => {
  expect(followed('screens', { x: 19.9, y: 0.1 })).toEqual(near({ x: 10, y: 5 }));
  expect(followed('screens', { x: 20.1, y: -0.1 })).toEqual(near({ x: 30, y: -5 }));
});

test('no way of following or panning shows what is outside the bounds', () => {
  fc.assert(
    fc.property(fc.constantFrom('simple', 'lazy', 'edge', 'screens'), points, points, (mode, target, drag) => {
      const camera = Object.assign(plain(), { bounds: { x: -5, y: 0, width: 50, height: 30 } });
      camera.follow(target, mode);
      for (const move of [() => camera.update(0.1), () => camera.pan(drag.x, drag.y)]) {
        move();
        const [first, last] = [camera.toWorld({ x: 0, y: 0 }), camera.toWorld({ x: 200, y: 100 })];
        expect(Math.min(first.x + 5, first.y, 45 - last.x, 30 - last.y)).toBeGreaterThan(-1e-9);
      }
    }),
  );
});

test('a view that is larger than its bounds is centred on them', () => {
  const camera = Object.assign(plain(), { bounds: { x: 0, y: 0, width: 4, height: 2 } });
  camera.pan(30, 30);
  expect(camera).toMatchObject(near({ x: 2, y: 1 }));
});

test('a shake stays within its size, moves no point, outlasts a weaker one and dies away', () => {
  const camera = plain();
  camera.shake(6);
  camera.shake(0.1);
  const reaches = Array.from({ length: 30 }, () => {
    camera.update(1 / 60);
    expect(camera.toScreen({ x: 0, y: 0 })).toEqual({ x: 0, y: 0 });
    return Math.max(Math.abs(camera.tremor.x), Math.abs(camera.tremor.y));
  });
  expect(Math.max(...reaches)).toBeGreaterThan(2);
  expect(Math.max(...reaches)).toBeLessThanOrEqual(6);
  expect(reaches.at(-1)).toBe(0);
});
