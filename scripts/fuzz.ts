// The long run: each safe collision system in random mazes, for ten million bounces or as many as are asked for.
import { fuzzCollision, type Guarantee } from 'brickyard/testing';

const SYSTEMS: readonly [name: 'midpoint' | 'swept', guarantees: Guarantee[]][] = [
  ['midpoint', ['exact-distance', 'exact-contacts']],
  ['swept', ['exact-distance', 'exact-contacts', 'no-overlap']],
];
const MAZES_A_SEED = 500;

const [wanted = 10_000_000, firstSeed = 1] = process.argv.slice(2).map(Number);
if (!(wanted > 0) || !Number.isSafeInteger(firstSeed) || firstSeed < 0) {
  console.error('Usage: tsx scripts/fuzz.ts [BOUNCES] [FIRST_SEED]');
  process.exit(2);
}

for (const [name, guarantees] of SYSTEMS) {
  const started = performance.now();
  let [mazes, bounces] = [0, 0];
  for (let seed = firstSeed; bounces < wanted; seed++) {
    const result = fuzzCollision(name, { seed, mazes: MAZES_A_SEED, guarantees });
    if (!result.ok) {
      console.error(`${name}: ${result.reason}`);
      process.exit(1);
    }
    mazes += result.mazes;
    bounces += result.bounces;
  }
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(
    `${name}: no fault in ${bounces.toLocaleString('en')} bounces, ${mazes.toLocaleString('en')} mazes, ${seconds} s`,
  );
}
