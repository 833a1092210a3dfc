// The long run: each safe system under its fuzzer, for ten million bounces or moves, or as many as are asked for.
import { moveBodies } from 'brickyard';
import { fuzzCollision, fuzzMover, type Guarantee } from 'brickyard/testing';

const SCENES_A_SEED = 500;

interface Fuzzer {
  /** What it counts, and what it counts them in. */
  readonly nouns: readonly [string, string];
  readonly run: (seed: number) => { reason: string; count: number };
}

function ballFuzzer(name: 'midpoint' | 'swept', ...guarantees: Guarantee[]): Fuzzer {
  return {
    nouns: ['bounces', 'mazes'],
    run(seed) {
      const { reason, bounces } = fuzzCollision(name, { seed, mazes: SCENES_A_SEED, guarantees });
      return { reason, count: bounces };
    },
  };
}

const FUZZERS: Record<string, Fuzzer> = {
  midpoint: ballFuzzer('midpoint', 'exact-distance', 'exact-contacts'),
  swept: ballFuzzer('swept', 'exact-distance', 'exact-contacts', 'no-overlap'),
  moveBodies: {
    nouns: ['moves', 'rooms'],
    run(seed) {
      const { reason, moves } = fuzzMover(moveBodies, { seed, rooms: SCENES_A_SEED, guarantees: ['events'] });
      return { reason, count: moves };
    },
  },
};

const [wanted = 10_000_000, firstSeed = 1] = process.argv.slice(2, 4).map(Number);
const names = process.argv.length > 4 ? process.argv.slice(4) : Object.keys(FUZZERS);
if (
  !(wanted > 0) ||
  !Number.isSafeInteger(firstSeed) ||
  firstSeed < 0 ||
  !names.every((name) => Object.hasOwn(FUZZERS, name))
) {
  console.error(`Usage: tsx scripts/fuzz.ts [COUNT] [FIRST_SEED] [${Object.keys(FUZZERS).join(' | ')}]...`);
  process.exit(2);
}

for (const name of names) {
  const { nouns, run } = FUZZERS[name];
  const started = performance.now();
  let [scenes, total] = [0, 0];
  for (let seed = firstSeed; total < wanted; seed++) {
    const { reason, count } = run(seed);
    if (reason) {
      console.error(`${name}: ${reason}`);
      process.exit(1);
    }
    scenes += SCENES_A_SEED;
    total += count;
  }
  const seconds = Math.round((performance.now() - started) / 1000);
  const tally = [total, scenes].map((count, index) => `${count.toLocaleString('en')} ${nouns[index]}`);
  console.log(`${name}: no fault in ${tally.join(', ')}, ${seconds} s`);
}
