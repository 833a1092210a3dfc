import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Actions } from '../../src/input/actions.ts';
import { pollGamepads } from '../../src/input/gamepad.ts';

const BINDINGS = { jump: ['Space', 'PadA'], left: ['KeyA', 'PadLeft'], right: ['KeyD', 'PadRight'] };

/** Begins a step, and says what polling gives in it. */
function poll(actions, action = 'jump') {
  actions.beginStep();
  return ['pressed', 'held', 'released'].filter((state) => actions[state](action)).join(' ');
}

function tap(actions, control) {
  actions.set(control, 1);
  actions.set(control, 0);
}

afterEach(() => vi.unstubAllGlobals());

test('an action is pressed for one step, held, and released for one step', () => {
  const actions = new Actions(BINDINGS);
  actions.set('Space', 1);
  expect([poll(actions), poll(actions)]).toEqual(['pressed held', 'held']);
  actions.set('Space', 0);
  expect([poll(actions), poll(actions)]).toEqual(['released', '']);
});

test('a tap between two steps counts, once', () => {
  const actions = new Actions(BINDINGS);
  tap(actions, 'Space');
  expect([poll(actions), poll(actions)]).toEqual(['pressed held released', '']);
});

test('whatever its controls do, an action is held while any is down, and its events take turns', () => {
  const moves = fc.array(fc.tuple(fc.constantFrom('Space', 'PadA', 'KeyQ'), fc.constantFrom(0, 0.5, 1)));
  fc.assert(
    fc.property(moves, (pushes) => {
      const [actions, events, down] = [new Actions(BINDINGS), [], {}];
      actions.changed.listen(({ type }) => events.push(type));
      for (const [control, push] of pushes) {
        actions.set(control, push);
        down[control] = push;
        expect(actions.strength('jump')).toBe(Math.max(down.Space ?? 0, down.PadA ?? 0));
        expect(events.length % 2 === 1).toBe(actions.held('jump'));
      }
      expect(events).toEqual(events.map((_, index) => (index % 2 ? 'released' : 'pressed')));
    }),
    { seed: 1 },
  );
});

test('the history holds the latest 32 presses and releases, oldest first', () => {
  const actions = new Actions(BINDINGS);
  for (let count = 0; count < 40; count++) tap(actions, 'Space');
  tap(actions, 'PadLeft');
  expect(actions.history).toHaveLength(32);
  expect(actions.history.slice(-2)).toMatchObject([
    { action: 'left', type: 'pressed', control: 'PadLeft' },
    { action: 'left', type: 'released', isCancelled: false },
  ]);
});

test('letting go of everything is a cancelled release, and forgets a press that no step saw', () => {
  const actions = new Actions(BINDINGS);
  actions.set('Space', 1);
  actions.releaseAll();
  expect(poll(actions)).toBe('released');
  expect(actions.history.at(-1).isCancelled).toBe(true);
});

test('a rebound action answers to its new controls alone, and is not left held', () => {
  const actions = new Actions(BINDINGS);
  actions.set('Space', 1);
  actions.rebind('jump', ['KeyW']);
  tap(actions, 'PadA');
  expect(poll(actions)).toBe('released');
  actions.set('KeyW', 1);
  expect(poll(actions)).toBe('pressed held');
  expect(BINDINGS.jump).toEqual(['Space', 'PadA']);
});

test('a misspelt action is an error that lists the right ones', () => {
  for (const method of ['held', 'pressed', 'released', 'rebind']) {
    expect(() => new Actions(BINDINGS)[method]('toString')).toThrow(
      'no action "toString"; there are: jump, left, right',
    );
  }
});

test('a stick steers by degrees past its dead zone, and an unplugged pad lets go', () => {
  const actions = new Actions(BINDINGS);
  const feed = pollGamepads(actions);
  const withPad = (pad) => {
    vi.stubGlobal('navigator', { getGamepads: () => [null, pad] });
    feed();
    return [actions.axis('left', 'right'), actions.held('jump')];
  };
  expect(withPad({ buttons: [], axes: [0.2, 0] })).toEqual([0, false]);
  expect(withPad({ buttons: [{ pressed: true }], axes: [-0.625, 0] })).toEqual([-0.5, true]);
  expect(withPad(null)).toEqual([0, false]);
});

test('a page that is not allowed gamepads plays on without them', () => {
  vi.stubGlobal('navigator', {});
  expect(pollGamepads(new Actions(BINDINGS))).not.toThrow();
});
