import { createGame } from '../breakout/game.ts';
import { LIMITS } from '../breakout/level/limits.ts';
import { COLLISION_NAMES, type CollisionName } from '../breakout/level/names.ts';
import type { ModOptions } from '../breakout/mods/built-in.ts';
import { blamingMods, readMods } from '../node/mods.ts';
import { loadLevel } from '../node/report.ts';
import { type ModFlag, modOption, numberFrom } from './arguments.ts';
import { type Command, Option } from 'commander';

interface SimOptions extends ModFlag {
  readonly steps?: number;
  readonly hz?: number;
  readonly collision?: CollisionName;
  readonly json?: boolean;
}

const DEFAULT_SECONDS = 60;
const MOST_BALLS_LISTED = 10;

export function addSim(program: Command): void {
  program
    .command('sim')
    .description('run a level with no input and no browser')
    .argument('<file>', 'a level')
    .option('--steps <n>', 'how many steps to run (default: a minute of game time)', numberFrom(0, 1e12))
    .option('--hz <n>', 'steps a second (default: 120)', numberFrom(...LIMITS.hz, { whole: false }))
    .addOption(new Option('--collision <name>', "in place of the level's").choices(COLLISION_NAMES))
    .option('--json', 'print { steps, status, hash, balls }')
    .addOption(modOption())
    .action(async (file: string, options: SimOptions) => {
      const loaded = await readMods(options.mod);
      blamingMods(loaded, () => sim(file, options, loaded));
    });
}

function sim(file: string, { steps, hz, collision, json }: SimOptions, { mods }: ModOptions): void {
  const game = createGame(loadLevel(file, { mods }), { hz, collision, mods });
  const most = steps ?? Math.round(DEFAULT_SECONDS * game.world.hz);
  while (game.world.steps < most && game.status === 'playing') game.step();

  const result = { steps: game.world.steps, status: game.status, hash: game.hash(), balls: game.balls() };
  if (json) return console.log(JSON.stringify(result));
  console.log(`${result.status} after ${result.steps} steps, score ${game.score}, hash ${result.hash}`);
  for (const { x, y, vx, vy } of result.balls.slice(0, MOST_BALLS_LISTED)) {
    console.log(`ball at (${x.toFixed(3)}, ${y.toFixed(3)}), velocity (${vx.toFixed(3)}, ${vy.toFixed(3)})`);
  }
  if (result.balls.length > MOST_BALLS_LISTED) console.log(`and ${result.balls.length - MOST_BALLS_LISTED} more`);
  if (game.world.isServing) console.log('The ball waits on the bat: sim gives no input. To have it played, use check.');
}
