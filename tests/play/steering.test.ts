import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, parseLevel } from '../../src/index.ts';
import { Actions } from '../../src/input/actions.ts';
import { FIXED_CONTROLS } from '../../src/play/controls.ts';
import { Steering } from '../../src/play/steering.ts';

const LEVEL = parseLevel({ tiles: ['1'.repeat(20)], bat: { x: 10, width: 2 } });

/** A game under a mouse, with one pixel to a unit. `moveTo` plays a step with the mouse there, and gives the bat's x. */
function underMouse() {
  const game = createGame(LEVEL);
  const pointer = { x: 0, y: 0 };
  const steering = new Steering({ input: new Actions(FIXED_CONTROLS), pointer, camera: { toWorld: (at) => at } });
  return {
    moveTo(x) {
      pointer.x = x;
      game.step(steering.read(game, 1 / 120));
      return game.bat().x;
    },
    pauseAndMoveTo(x) {
      pointer.x = x;
      steering.letGo();
    },
  };
}

test('a level starts with the bat in its place, and the first move of the mouse takes it', () => {
  const { moveTo } = underMouse();
  expect([moveTo(0), moveTo(4)]).toEqual([10, 4]);
});

test('after a pause, the bat never goes much further in a step than the mouse does', () => {
  const place = fc.integer({ min: 1, max: 19 });
  const property = fc.property(place, place, fc.array(fc.integer({ min: -3, max: 3 })), (before, during, moves) => {
    const { moveTo, pauseAndMoveTo } = underMouse();
    let [bat, mouse] = [moveTo(before), during];
    pauseAndMoveTo(during);
    for (const move of [0, ...moves]) {
      const next = moveTo((mouse += move));
      expect(Math.abs(next - bat)).toBeLessThanOrEqual(1.5 * Math.abs(move) + 1e-9);
      bat = next;
    }
  });
  fc.assert(property, { seed: 1 });
});

test('the bat is back under the mouse after a sweep', () => {
  const { moveTo, pauseAndMoveTo } = underMouse();
  moveTo(5);
  pauseAndMoveTo(10);
  expect([moveTo(16), moveTo(12), moveTo(7)]).toEqual([14, 12, 7]);
});
