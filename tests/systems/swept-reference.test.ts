import { scene } from 'brickyard/testing';
import { expect, test } from 'vitest';
import { Random } from '../../src/math/random.ts';
import { boxesOf, fitsAmong, slowContacts } from './reference.ts';

const SIZE = 9;
const FLIGHTS = 300;
/** Each corner magnifies rounding, so paths are compared for a few bounces only. */
const CONTACTS = 4;

function randomFlight(random) {
  const isRim = (at) => at === 0 || at === SIZE - 1;
  const tileAt = (column, row) => (isRim(column) || isRim(row) ? '#' : random.pick('...............#12'));
  const field = Array.from({ length: SIZE }, (_, row) =>
    Array.from({ length: SIZE }, (_, at) => tileAt(at, row)).join(''),
  );
  const cell = [random.between(0.5, 2), random.between(0.5, 2)];
  const ball = {
    x: random.between(1, SIZE - 1) * cell[0],
    y: random.between(1, SIZE - 1) * cell[1],
    direction: [random.between(-1, 1), random.between(-1, 1)],
    radius: random.between(0.05, 1),
    speed: random.pick([15, 150, 3000]),
  };
  const boxes = boxesOf(field, cell);
  return fitsAmong(boxes, ball) ? { field, cell, ball, boxes, hz: random.pick([30, 120]) } : randomFlight(random);
}

/** How many flights part from the reference, and how many of the reference's contacts were with corners. */
function compare(collision, flights) {
  const random = new Random(1);
  const tally = { parted: [], corners: 0 };
  for (let flight = 0; flight < flights; flight++) {
    const { field, cell, ball, boxes, hz } = randomFlight(random);
    const game = scene(field, { collision, cell, ball, hz });
    const bounces = () => game.history.filter(({ type }) => type === 'bounce');
    while (bounces().length < CONTACTS) game.runUntil('bounce');

    const expected = slowContacts(boxes, ball, CONTACTS);
    const agrees = expected.every(({ flown, ...contact }, index) =>
      Object.entries({ ...contact, step: Math.ceil((flown / ball.speed) * hz) }).every(
        ([key, value]) => Math.abs(bounces()[index][key] - value) < 1e-6,
      ),
    );
    if (!agrees) tally.parted.push(flight);
    tally.corners += expected.filter(({ normalX, normalY }) => normalX * normalY !== 0).length;
  }
  return tally;
}

test('swept meets the same tiles as a slow reference, in the same places and steps, with the same normals', () => {
  const { parted, corners } = compare('swept', FLIGHTS);
  expect(parted).toEqual([]);
  expect(corners).toBeGreaterThan(FLIGHTS / 2);
});

test('the comparison can fail: midpoint, which has no true corners, parts from the reference', () => {
  expect(compare('midpoint', 20).parted).not.toEqual([]);
});
