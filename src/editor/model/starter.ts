import { tidy } from './tidy.ts';

const EMPTY = '.............';

/** What New gives: room to paint, and enough bricks to play at once. */
export const STARTER = tidy({
  version: 1,
  name: 'New level',
  cell: [1.7, 1.12],
  tiles: [EMPTY, EMPTY, EMPTY, '...3333333...', '...2222222...', '...1111111...', ...Array<string>(8).fill(EMPTY)],
  bat: { y: 25 },
});
