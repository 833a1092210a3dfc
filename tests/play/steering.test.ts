import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Gauntlet } from '../../src/gauntlet/index.ts';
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

test('in the Gauntlet the bat goes as far as a finger drags it, and a finger that stays down never serves', () => {
  const { run } = new Gauntlet(1);
  const { game } = run;
  const input = new Actions(FIXED_CONTROLS);
  const pointer = { isTouch: true, movedX: 0 };
  const steering = new Steering({ input, pointer, camera: { zoom: 1 } }, () => run.hand);
  const play = (steps, isDown, movedX = 0) => {
    pointer.movedX = movedX;
    input.set('Touch', isDown ? 1 : 0);
    for (let step = 0; step < steps; step++) {
      input.beginStep();
      run.step(steering.read(game, 1 / 120));
    }
  };
  const start = game.bat().x;
  play(20, true, -0.1);
  play(12, true);
  expect(start - game.bat().x).toBeCloseTo(2.7, 0);
  play(8, false);
  expect(game.world.isServing).toBe(false);
  while (game.world.progress.livesLost === 0) {
    game.world.grant('gun');
    play(1, true, game.balls()[0].x > game.world.grid.width / 2 ? -1 : 1);
  }
  play(30, true);
  expect(game.world.isServing).toBe(true);
});
