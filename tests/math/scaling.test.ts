import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitScreen } from '../../src/math/scaling.ts';

fc.configureGlobal({ seed: 1, numRuns: 500 });
const sides = fc.integer({ min: 50, max: 3000 });
const ratios = fc.constantFrom(1, 1.1, 1.25, 1.5, 2, 2.625, 3);
const scalings = fc.record({
  width: fc.integer({ min: 16, max: 800 }),
  height: fc.integer({ min: 16, max: 800 }),
  pixelSize: fc.constantFrom(undefined, 1, 2.5, 4),
  stretch: fc.constantFrom('smooth', 'pixel'),
  aspect: fc.constantFrom('ignore', 'keep', 'keep-width', 'keep-height'),
  wholeNumbers: fc.boolean(),
});

test.each([
  // The view in logical pixels, the box in the room, and the pixels drawn.
  [{}, [200, 100], [0, 100, 500, 250], [500, 250]],
  [{ stretch: 'none' }, [200, 100], [150, 175, 200, 100], [200, 100]],
  [{ stretch: 'none', pixelSize: 4 }, [200, 100], [-150, 25, 800, 400], [800, 400]],
  [{ pixelSize: 2 }, [200, 100], [50, 125, 400, 200], [400, 200]],
  [{ stretch: 'pixel' }, [200, 100], [0, 100, 500, 250], [200, 100]],
  [{ stretch: 'pixel', wholeNumbers: true }, [200, 100], [50, 125, 400, 200], [200, 100]],
  [{ aspect: 'ignore' }, [200, 100], [0, 0, 500, 450], [500, 450]],
  [{ aspect: 'keep-width' }, [200, 180], [0, 0, 500, 450], [500, 450]],
  [{ aspect: 'keep-height' }, [200, 100], [0, 100, 500, 250], [500, 250]],
  [{ aspect: 'keep-height', width: 50 }, [500 / 4.5, 100], [0, 0, 500, 450], [500, 450]],
  [{ width: undefined, height: undefined, pixelSize: 2 }, [250, 225], [0, 0, 500, 450], [500, 450]],
])('a game of 200 by 100 with %j fits a room of 500 by 450', (scaling, view, box, canvas) => {
  const fit = fitScreen({ width: 200, height: 100, ...scaling }, 500, 450, 1);
  expect([[fit.width, fit.height], Object.values(fit.box), [fit.canvasWidth, fit.canvasHeight]]).toEqual([
    view,
    box,
    canvas,
  ]);
});

test("a stretched game shows all of itself, within its room, with its edges between the display's pixels", () => {
  fc.assert(
    fc.property(scalings, sides, sides, ratios, (scaling, across, down, ratio) => {
      const { width, height, box } = fitScreen(scaling, across, down, ratio);
      expect(Math.min(width - scaling.width, height - scaling.height, box.x, box.y)).toBeGreaterThanOrEqual(0);
      expect(Math.max(box.x + box.width - across, box.y + box.height - down)).toBeLessThanOrEqual(0.51 / ratio);
      for (const length of Object.values(box)) expect(length * ratio).toBeCloseTo(Math.round(length * ratio), 6);
    }),
  );
});

test("whole numbers give each logical pixel the same count of the display's", () => {
  fc.assert(
    fc.property(scalings, sides, sides, ratios, (scaling, across, down, ratio) => {
      const fit = fitScreen({ ...scaling, stretch: 'pixel', wholeNumbers: true }, across, down, ratio);
      fc.pre(across * ratio >= scaling.width + 1 && down * ratio >= scaling.height + 1);
      for (const scale of [fit.box.width / fit.canvasWidth, fit.box.height / fit.canvasHeight]) {
        expect(scale * ratio).toBeCloseTo(Math.round(scale * ratio), 6);
      }
    }),
  );
});

test('a room with no size still gives a canvas', () => {
  for (const scaling of [{}, { width: 200, height: 100, stretch: 'pixel', aspect: 'keep-width' }]) {
    const { canvasWidth, canvasHeight } = fitScreen(scaling, 0, 0, 1);
    expect([canvasWidth, canvasHeight].every((side) => Number.isInteger(side) && side >= 1)).toBe(true);
  }
});
