import { checkCollision, expectScene, scene } from 'brickyard/testing';
import { expect, test } from 'vitest';
import { GUIDE, importGuide } from './guide.ts';

const { firstTry, myCollision, game } = await importGuide();

test('the guide shows the message that its first try really gives', () => {
  const [, shown] = GUIDE.match(/```text\n(.*?)\n```/s);
  const [, field] = GUIDE.match(/const FIELD = `(.*?)`/s);
  const fast = scene(field, { collision: firstTry, ball: { direction: [0, -1], speed: 340 } }).step();
  expect(() => expectScene(fast).toHaveStayedOutOfSolids()).toThrow(new Error(shown));
});

test('the first try fails the suite in the four ways that the guide names', () => {
  const failed = checkCollision(firstTry).filter(({ ok }) => !ok);
  for (const kind of [/one tile thick.*many tiles a step/, /outer corner.*slow/, /gap of one cell/, /floor.*slow/]) {
    expect(failed.map(({ name }) => name)).toContainEqual(expect.stringMatching(kind));
  }
});

test.each(['no-overlap', 'exact-distance', 'exact-contacts'])(
  "the guide's system lacks %s, as it says",
  (guarantee) => {
    expect(checkCollision(myCollision, { guarantees: [guarantee] }).some(({ ok }) => !ok)).toBe(true);
  },
);

test("the guide's system plays a game", () => {
  expect(game.score).toBeGreaterThan(0);
});
