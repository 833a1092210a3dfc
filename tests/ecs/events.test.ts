import { defineEvent, stepWorld } from 'brickyard';
import { expect, test } from 'vitest';
import { emptyWorld } from './support.ts';

const Sunk = defineEvent('sunk', { strokes: 0, player: 'nobody' });

test("a game's own events have their own fields, and come in order with all others", () => {
  const { events } = emptyWorld();
  events.add(Sunk, { strokes: 3, x: 2 });
  events.add('splash', { y: 4 });
  events.add(Sunk).player = 'Red';

  expect(Array.from(events, ({ type }) => type)).toEqual(['sunk', 'splash', 'sunk']);
  expect([...events.of(Sunk)]).toMatchObject([
    { strokes: 3, player: 'nobody', x: 2 },
    { strokes: 0, player: 'Red', x: 0 },
  ]);
  expect(events.toArray()[1]).not.toHaveProperty('strokes');
  expect(() => events.add(Sunk, { stroks: 1 })).toThrow('did you mean "strokes"?');
});

test.each([['splash'], [Sunk]])('no field of an event of %j leaks into a later one', (type) => {
  const world = emptyWorld();
  stepWorld(world, [({ events }) => Object.assign(events.add(type), { x: 1, depth: 9 })]);
  stepWorld(world, [({ events }) => [events.add(type), events.add('other')]]);
  expect(world.events.toArray().map(({ x, depth }) => [x, depth])).toEqual([
    [0, undefined],
    [0, undefined],
  ]);
});

test('a loop that adds events ends, and the objects serve again in the next step', () => {
  const world = emptyWorld();
  const first = world.events.add(Sunk);
  for (const _ of world.events.of(Sunk)) world.events.add(Sunk);
  expect(world.events.count).toBe(2);
  stepWorld(world, []);
  expect([...world.events.of(Sunk)]).toEqual([]);
  expect(world.events.add(Sunk)).toBe(first);
});
