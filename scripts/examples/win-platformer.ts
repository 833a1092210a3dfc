// Searches for new inputs that win each room of examples/platformer whose stored ones fail, and stores them.
// Run it with `npx tsx scripts/examples/win-platformer.ts` after a change to the rooms or the rules.
import { readFileSync, writeFileSync } from 'node:fs';
import { Body, restoreWorld, snapshotWorld, stepWorld, type TileMap, type TileWorld, type Vector } from 'brickyard';
import { coinsOf, placeOfDoor } from '../../examples/platformer/rules/goal.ts';
import { mouseOf, placeOfMouse } from '../../examples/platformer/rules/mouse.ts';
import { Owl } from '../../examples/platformer/rules/owls.ts';
import { createRoom, SYSTEMS } from '../../examples/platformer/rules/room.ts';
import { Input, isOver, Progress } from '../../examples/platformer/rules/state.ts';
import { MOVES, playMoves, ROOMS, STEPS_A_MOVE, WINS_FILE } from './platformer-moves.ts';

const MOST_TRIES = 20_000;

interface Attempt {
  readonly moves: string;
  readonly snapshot: Uint8Array;
  /** The attempt with the least is tried first. */
  readonly cost: number;
}

/** For each cell, how many cells away a goal is, for something that flies. */
function distancesTo({ grid }: TileWorld, goal: Vector): Map<string, number> {
  const distances = new Map([[cellOf(goal), 0]]);
  for (const [cell, distance] of distances) {
    const [x, y] = cell.split(',').map(Number);
    for (const next of [-1, 1].flatMap((by) => [
      { x: x + by, y },
      { x, y: y + by },
    ])) {
      const isInside = next.x >= 0 && next.x < grid.columns && next.y > -5 && next.y < grid.rows;
      if (isInside && !grid.isSolid(next.x, next.y) && !distances.has(cellOf(next)))
        distances.set(cellOf(next), distance + 1);
    }
  }
  return distances;
}

const cellOf = ({ x, y }: Vector): string => `${Math.floor(x)},${Math.floor(y)}`;

/** A best-first search, which takes the coins from the nearest to the farthest. */
function win(map: TileMap): string {
  const world = createRoom(map);
  const progress = world.resource(Progress);
  const start = cellOf(placeOfMouse(world));
  const goals = coinsOf(world).map((place) => ({ place, distances: distancesTo(world, place) }));
  goals.sort((one, other) => (one.distances.get(start) ?? 0) - (other.distances.get(start) ?? 0));
  const toDoor = distancesTo(world, placeOfDoor(world));
  const open: Attempt[] = [{ moves: '', snapshot: snapshotWorld(world), cost: 0 }];
  const seen = new Set<string>();
  const visits = new Map<string, number>();

  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const attempt = open.sort((one, other) => other.cost - one.cost).pop();
    if (!attempt) break;
    for (const [move, input] of Object.entries(MOVES)) {
      restoreWorld(world, attempt.snapshot);
      Object.assign(world.resource(Input), input);
      for (let step = 0; step < STEPS_A_MOVE && !isOver(world); step++) stepWorld(world, SYSTEMS);
      const moves = attempt.moves + move;
      if (progress.isHome) return moves;
      // It keeps out of the owls' sight, to show that a room can be crossed by stealth.
      if (progress.isHurt || [...world.join(Owl)].some((owl) => world.store(Owl).alarm[owl] === 1)) continue;

      const { x, y } = placeOfMouse(world);
      const rise = Math.sign(world.store(Body).vy[mouseOf(world)]);
      const state = [Math.round(x), Math.round(y), rise, input.jump, progress.coins, moves.length].join();
      if (seen.has(state)) continue;
      seen.add(state);

      const next = goals.findIndex(({ place }) => world.grid.tileAt(place.x, place.y).type === 'coin');
      const distance = (goals[next]?.distances ?? toDoor).get(cellOf({ x, y })) ?? 100;
      // A place that has been tried often grows dear, which drives the search out of dead ends.
      const place = `${cellOf({ x, y })},${next}`;
      visits.set(place, (visits.get(place) ?? 0) + 1);
      const goalsLeft = next < 0 ? 0 : goals.length - next;
      const cost = 1000 * goalsLeft + distance + 0.05 * moves.length + 0.1 * (visits.get(place) ?? 0);
      open.push({ moves, snapshot: snapshotWorld(world), cost });
    }
  }
  throw new Error(`No way was found through ${map.name}`);
}

const wins = JSON.parse(readFileSync(WINS_FILE, 'utf8')) as Record<string, string>;
for (const map of ROOMS) {
  if (playMoves(map, wins[map.name] ?? '').world.resource(Progress).isHome) continue;
  wins[map.name] = win(map);
  console.log(`${map.name}: ${wins[map.name]}`);
  writeFileSync(WINS_FILE, `${JSON.stringify(wins, null, 2)}\n`);
}
