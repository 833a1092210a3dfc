// Converts and loads every level of the LBreakout sets in some folders, and counts how many the autopilot wins.
// Run: npx tsx scripts/try-lbreakout.ts FOLDER…
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Autopilot, createGame, type Level, parseLevel } from '../src/index.ts';
import { formatLevel } from '../src/breakout/level/format.ts';
import { importLevels } from '../src/import/index.ts';
import { printable } from '../src/text/words.ts';
import { readLimited } from '../src/node/files.ts';

const MOST_MINUTES = 15;

type Outcome = 'won' | 'lost' | 'out of time' | 'nothing to break';

function play(level: Level): Outcome {
  const game = createGame(level, { seed: 1 });
  if (game.world.bricksLeft === 0) return 'nothing to break';
  const autopilot = new Autopilot(game);
  const most = MOST_MINUTES * 60 * game.world.hz;
  while (game.status === 'playing' && game.world.steps < most) game.step(autopilot.next());
  return game.status === 'playing' ? 'out of time' : game.status;
}

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('Name the folders that hold the level sets.');
  process.exit(2);
}

const files = folders.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
// The two games share many sets, and each counts once.
const sets = new Map(files.map((file) => [Buffer.from(readLimited(file)).toString('latin1'), file]));
const counts: Record<Outcome, number> = { won: 0, lost: 0, 'out of time': 0, 'nothing to break': 0 };
let levels = 0;
for (const file of sets.values()) {
  const outcomes = importLevels(readLimited(file), { name: file }).map((it) => play(parseLevel(formatLevel(it.file))));
  for (const outcome of outcomes) counts[outcome]++;
  levels += outcomes.length;
  console.log(`${printable(file)}: won ${outcomes.filter((it) => it === 'won').length} of ${outcomes.length}`);
}
console.log(`${levels} levels in ${sets.size} sets convert and load`);
console.table(counts);
