import { expect } from 'vitest';
import { moveBodies, Random, Side, stepWorld } from 'brickyard';
import { addBody, addPlatform, deepest, polygonOf, tilePolygons, worldOf } from './support.ts';

const CELLS = [
  [1, 1],
  [0.3, 0.7],
  [2, 0.5],
  [16, 16],
  [0.25, 4],
];
const whole = (random, least, most) => Math.floor(random.between(least, most + 1));

function randomRoom(random, characters) {
  const row = () =>
    `#${Array.from({ length: 8 }, () => (random.chance(0.25) ? random.pick(characters) : '.')).join('')}#`;
  return ['#'.repeat(10), ...Array.from({ length: 8 }, row), '#'.repeat(10)];
}

/**
 * Every end that a move may have, by a search of every face in whole numbers. An exact corner may count as either face,
 * and a one-way tile's side lets a box by.
 * Faces are [axis, normal, place, from, to, isOneWay], already grown by the box.
 */
function exactEnds(faces, at, move): number[][] {
  const hits = faces.flatMap((face) => {
    const [axis, normal, place, from, to] = face;
    const [gap, speed, drift] = [(at[axis] - place) * normal, -move[axis] * normal, move[1 - axis]];
    if (speed <= 0 || gap < 0 || gap >= speed) return [];
    const along = at[1 - axis] + (drift / speed) * gap;
    const exact = Math.round(along);
    const isOn = (exact > from || (exact === from && drift > 0)) && (exact < to || (exact === to && drift < 0));
    return isOn
      ? [{ face, axis, place, along: exact, time: gap / speed, isCorner: exact === from || exact === to }]
      : [];
  });
  if (hits.length === 0) return [[at[0] + move[0], at[1] + move[1]]];
  const soonest = Math.min(...hits.map(({ time }) => time));
  const first = hits.filter(({ time }) => time === soonest);
  const flat = first.filter(({ isCorner }) => !isCorner);
  return (flat.length > 0 ? flat : first).flatMap(({ face, axis, place, along, isCorner }) => {
    const rest = at[1 - axis] + move[1 - axis] - along;
    const ends = axis ? exactEnds(faces, [along, place], [rest, 0]) : exactEnds(faces, [place, along], [0, rest]);
    const others = isCorner && face[5] && faces.filter((other) => other !== face);
    return others ? [...ends, ...exactEnds(others, at, move)] : ends;
  });
}

/** Boxes whose sizes, places and moves are tenths of a cell, which floats cannot hold and which often touch exactly. */
export function compareWithExactSearch(seed) {
  const random = new Random(seed);
  const cell = random.pick(CELLS);
  const world = worldOf(randomRoom(random, ['#', '#', '-']), { cell });
  const [tenthX, tenthY] = cell.map((size) => size / 10);
  let moves = 0;
  for (let trial = 0; trial < 40; trial++) {
    const half = [0, 1].map(() => random.pick([1, 3, 5, 5, 7, 12]));
    const at = [0, 1].map(() => whole(random, 10, 90));
    const reach = random.pick([3, 20, 900]);
    const move = [0, 1].map(() => (random.chance(0.15) ? 0 : whole(random, -reach, reach)));
    const box = { x: at[0] * tenthX, y: at[1] * tenthY, width: 2 * half[0] * tenthX, height: 2 * half[1] * tenthY };

    // In these units, a box is at whole numbers whenever it meets a face.
    const scale = Math.abs((move[0] || 1) * (move[1] || 1));
    const faces: number[][] = [];
    for (let index = 0; index < 100; index++) {
      const place = [index % 10, Math.floor(index / 10)];
      const { shape } = world.grid.tileAt(place[0], place[1]);
      const [left, top] = place.map((it, axis) => (10 * it - half[axis]) * scale);
      const [right, bottom] = place.map((it, axis) => (10 * it + 10 + half[axis]) * scale);
      if (shape !== 'none') faces.push([1, -1, top, left, right, +(shape === 'one-way')]);
      if (shape === 'solid')
        faces.push([1, 1, bottom, left, right], [0, -1, left, top, bottom], [0, 1, right, top, bottom]);
    }
    const isInside = ([, , top, left, right, isOneWay]: number[]) =>
      isOneWay === 0 &&
      at[0] * scale > left &&
      at[0] * scale < right &&
      at[1] * scale > top &&
      at[1] * scale < top + (10 + 2 * half[1]) * scale;
    if (faces.some(isInside)) continue;
    const scaled = (pair) => pair.map((it) => it * scale);
    const ends = exactEnds(faces, scaled(at), scaled(move)).map(([x, y]) => [
      (x / scale) * tenthX,
      (y / scale) * tenthY,
    ]);
    const body = addBody(world, { ...box, vx: move[0] * tenthX * 60, vy: move[1] * tenthY * 60, touching: trial % 16 });
    stepWorld(world, [moveBodies]);
    const isRight = ends.some(([x, y]) => Math.abs(body.x - x) + Math.abs(body.y - y) < 1e-11);
    if (!isRight) expect.fail(JSON.stringify({ seed, cell, at, half, move, ends, end: [body.x, body.y] }));
    world.despawn(body.entity);
    moves++;
  }
  return moves;
}

/** Bodies under gravity among slopes and platforms. It checks what must hold after every step, and counts the moves. */
export function playAmongSlopes(seed) {
  const random = new Random(seed);
  const [cellWidth, cellHeight] = random.pick(CELLS);
  const world = worldOf(randomRoom(random, Array.from('##-//``abcd')), { cell: [cellWidth, cellHeight] });
  const number = (least, most) => (seed % 2 ? random.between(least, most) : whole(random, least * 10, most * 10) / 10);
  const box = (size) => ({
    x: number(2, 8) * cellWidth,
    y: number(2, 8) * cellHeight,
    width: number(0.1, size) * cellWidth,
    height: number(0.1, size) * cellHeight,
  });
  const speed = () => number(-1, 1) * random.pick([0, 6, 6, 60, 6000]);
  const tiles = tilePolygons(world);
  const floors = tilePolygons(world, ['solid', 'slope', 'one-way']);
  const platforms = Array.from({ length: random.pick([0, 0, 1, 4]) }, () => addPlatform(world, box(2)));
  const bodies = Array.from({ length: 8 }, () => box(1.5))
    .filter((it) => deepest(it, tiles) < 1e-9)
    .map((it) => addBody(world, it));

  for (let step = 0; step < 25; step++) {
    for (const it of [...bodies, ...platforms]) {
      if (step % 5 === 0) it.vx = speed() * cellWidth;
      if (random.chance(0.1)) it.vy = speed() * cellHeight;
    }
    for (const body of bodies) body.vy += cellHeight;
    for (const it of platforms)
      if (Math.abs(it.x / cellWidth) + Math.abs(it.y / cellHeight) > 20) Object.assign(it, box(2));
    const starts = bodies.map((body) => ({ ...body }));
    stepWorld(world, [moveBodies]);
    const crushed = world.events.toArray().flatMap((event) => (event.type === 'crush' ? [event['entity']] : []));
    const solids = platforms.map(polygonOf);
    for (const [index, start] of starts.entries()) {
      const end = { ...bodies[index] };
      const check = (holds, what) => holds || expect.fail(`${what}: ${JSON.stringify({ seed, step, start, end })}`);
      const isCrushed = crushed.includes(end.entity);
      check(deepest(end, tiles) < 1e-9, 'in a tile');
      check(isCrushed || deepest(end, solids) < 1e-9, 'in a platform');
      check(platforms.length > 0 || !isCrushed, 'crushed by nothing');
      const isRoomy = Math.abs(end.x / cellWidth - 5) < 4 && Math.abs(end.y / cellHeight - 5) < 4;
      check(isRoomy, 'out of the room');
      if (platforms.length > 0) continue;
      if (end.vx !== 0) check(end.x === start.x + start.vx * world.dt, 'slowed');
      if (start.vx === 0) check(end.x === start.x, 'slipped');
      if (start.vy < 0 && end.vy === 0) check(end.touching & Side.top, 'stopped rising');
      if (end.touching === 0) check(end.y === start.y + start.vy * world.dt, 'turned aside');
      if (start.vy > 0 && end.vy === 0 && start.vx === 0) check(deepest(end, floors) > -1e-9, 'stopped in the air');
      if (
        start.vx !== 0 &&
        end.vx === 0 &&
        start.vy > 0 &&
        start.touching & end.touching & Side.bottom &&
        Math.abs(start.vx) <= 6 * cellWidth
      ) {
        // No slope would take it further: ahead, there is no room at any height that one could give.
        const x = end.x + Math.sign(start.vx) * 1e-5 * cellWidth;
        const fits = (rise) => deepest({ ...end, x, y: end.y - rise * 1e-5 * cellHeight }, tiles) < 1e-10;
        check(![0, 0.5, 1].some(fits), 'caught');
      }
    }
  }
  return 25 * bodies.length;
}

/** How many moves a check makes with the first so many seeds. */
export function sumOverSeeds(seeds, check) {
  return Array.from({ length: seeds }, (_, seed) => check(seed)).reduce((sum, moves) => sum + moves);
}
