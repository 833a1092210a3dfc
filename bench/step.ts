// Times `game.step()` for each collision system, beside a loop that only moves the balls.
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { createGame, type Level, parseLevel } from '../src/index.ts';
import { COLLISION_NAMES } from '../src/level/names.ts';
import { Random } from '../src/math/random.ts';

const HZ = 60;
const SPEED = 20;
const ROUNDS = 15;
const BALL_STEPS_A_ROUND = 3_000_000;

/** The tutorial's field with its bricks made walls, so that every round does the same work. */
function fieldWith(count: number): Level {
  const tutorial = parseLevel(readFileSync(new URL('../levels/tutorial.json', import.meta.url)));
  const random = new Random(1);
  const balls = Array.from({ length: count }, () => {
    const angle = random.between(0, 2 * Math.PI);
    const direction = [Math.cos(angle), Math.sin(angle)];
    return { x: random.between(2, 22), y: random.between(11, 19), direction, speed: SPEED };
  });
  return parseLevel({ ...tutorial, tiles: tutorial.tiles.map((row) => row.replace(/\d/g, '#')), balls });
}

function moveOnly(level: Level): () => void {
  const x = Float64Array.from(level.balls, (ball) => ball.x);
  const y = Float64Array.from(level.balls, (ball) => ball.y);
  const vx = Float64Array.from(level.balls, (ball) => ball.direction[0] * SPEED);
  const vy = Float64Array.from(level.balls, (ball) => ball.direction[1] * SPEED);
  return () => move(x, y, vx, vy);
}

function move(x: Float64Array, y: Float64Array, vx: Float64Array, vy: Float64Array): void {
  for (let ball = 0; ball < x.length; ball++) {
    x[ball] += vx[ball] * (1 / HZ);
    y[ball] += vy[ball] * (1 / HZ);
  }
}

function repeat(step: () => void, steps: number): void {
  for (let done = 0; done < steps; done++) step();
}

function median(values: number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];
}

console.log(`${cpus()[0].model}, Node ${process.version}; ${SPEED} tiles a second at ${HZ} Hz; median of ${ROUNDS}`);
for (const count of [1000, 10_000]) {
  const level = fieldWith(count);
  const steps = BALL_STEPS_A_ROUND / count;
  const games = COLLISION_NAMES.map((collision) => ({ collision, game: createGame(level, { hz: HZ, collision }) }));
  const runs = [
    { name: 'moving only', step: moveOnly(level) },
    ...games.map(({ collision, game }) => ({ name: collision, step: () => game.step() })),
  ].map((run) => ({ ...run, times: [] as number[], garbage: [] as number[] }));

  // Rounds take turns, so that a busy moment on the machine falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { step, times, garbage } of runs) {
      globalThis.gc?.();
      const heap = process.memoryUsage().heapUsed;
      const start = performance.now();
      repeat(step, steps);
      times.push(((performance.now() - start) * 1e6) / BALL_STEPS_A_ROUND);
      garbage.push(process.memoryUsage().heapUsed - heap);
    }
  }

  console.log(`\n${count} balls`);
  const rows = runs.map(({ name, times, garbage }) => [
    name,
    {
      'ns a ball-step': Number(median(times).toFixed(2)),
      'times moving only': Number((median(times) / median(runs[0].times)).toFixed(1)),
      // Reading the heap's size makes a little garbage itself, which the bare loop shows.
      'bytes a step': Math.max(Math.round((median(garbage) - median(runs[0].garbage)) / steps), 0),
    },
  ]);
  console.table(Object.fromEntries(rows));
}
