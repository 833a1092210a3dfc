// A slow search over every tile. On multiples of 1/64 its products are exact, and each time is one rounded division,
// so times that are equal compare as equal.
import { outlinesOf } from './support.ts';

const cross = (from, to, point) => (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);

/** The times between which the ray's line is in an outline or on it, and the sides that the outline lies on. */
function clip({ corners }, from, to) {
  let [enter, leave] = [-Infinity, Infinity];
  const xs = corners.map(({ x }) => x);
  const edges = [
    [corners[0], corners[1]],
    [corners[3], corners[2]].reverse(),
    [0, 1].map((y) => ({ x: Math.max(...xs), y })),
    [1, 0].map((y) => ({ x: Math.min(...xs), y })),
  ];
  for (const [one, other] of edges) {
    const [atStart, atEnd] = [cross(one, other, from), cross(one, other, to)];
    if (atStart === atEnd && atStart < 0) return [];
    if (atEnd > atStart) enter = Math.max(enter, atStart / (atStart - atEnd));
    if (atEnd < atStart) leave = Math.min(leave, atStart / (atStart - atEnd));
  }
  const sides = corners.map((corner) => Math.sign(cross(from, to, corner)));
  return enter <= leave && leave > 0 ? [{ enter, leave, sides }] : [];
}

/** The share of the way at which a ray first has a tile on each side, or undefined. */
export function exactRay(world, from, to, { oneWay = false } = {}) {
  const spans = outlinesOf(world).flatMap((outline) => clip(outline, from, to));
  const [lefts, rights] = [-1, 1].map((side) => spans.filter(({ sides }) => sides.includes(side)));
  const times = lefts.flatMap((left) =>
    rights.flatMap((right) => {
      const enter = Math.max(left.enter, right.enter, 0);
      return enter <= Math.min(left.leave, right.leave) ? [enter] : [];
    }),
  );
  const { columns, rows, cellWidth, cellHeight } = world.grid;
  for (let cell = 0; oneWay && to.y > from.y && cell < columns * rows; cell++) {
    const [column, row] = [cell % columns, Math.floor(cell / columns)];
    const y = row * cellHeight;
    const [left, right] = [column, column + 1].map((line) => cross(from, to, { x: line * cellWidth, y }));
    if (world.grid.tileAt(column, row).shape === 'one-way' && left * right <= 0 && y >= from.y)
      times.push((y - from.y) / (to.y - from.y));
  }
  const time = Math.min(...times);
  return time <= 1 ? time : undefined;
}
