import { afterEach, expect, test, vi } from 'vitest';
import { Actions } from '../../src/input/actions.ts';
import { pollGamepads } from '../../src/input/gamepad.ts';

/** Returns a function that holds the pad in some state for some frames, and gives the actions. */
function plugIn(mapping) {
  const actions = new Actions({ left: ['PadLeft'], right: ['PadRight'], down: ['PadDown'], boost: ['PadR2'] });
  const poll = pollGamepads(actions);
  return (state, frames = 1) => {
    vi.stubGlobal('navigator', {
      getGamepads: () => [{ index: 0, id: 'pad', mapping, buttons: [], axes: [], ...state }],
    });
    for (let frame = 0; frame < frames; frame++) poll();
    return actions;
  };
}

afterEach(() => vi.unstubAllGlobals());

test('an axis that rests at either end is no input, even after it has been worked', () => {
  const hold = plugIn('');
  for (const axes of [
    [-1, 1],
    [0, 0],
    [1, 0],
    [0, 0],
  ])
    hold({ axes }, 3);
  const actions = hold({ axes: [-1, 1] }, 100);
  expect([actions.held('left'), actions.held('down')]).toEqual([false, false]);
});

test('a stick that was pushed when its pad was first seen steers once it has been let go', () => {
  const hold = plugIn('');
  hold({ axes: [-1, 0] });
  hold({ axes: [0.02, 0] }, 30);
  expect(hold({ axes: [-1, 0] }).strength('left')).toBe(1);
});

test("a standard pad's stick steers from the first frame", () => {
  expect(plugIn('standard')({ axes: [-1, 0] }).strength('left')).toBe(1);
});

test('a trigger gives all between 0 and 1, and a slack one gives nothing', () => {
  const hold = plugIn('standard');
  const pull = (value, pressed) => hold({ buttons: { 7: { value, pressed } } }).strength('boost');
  expect([pull(0.03, false), pull(0.3, false), pull(0.6, true), pull(1, true)]).toEqual([0, 0.3, 0.6, 1]);
});
