// Prints each campaign level's par time as JSON, and a formula for levels that have not been measured.
import { readFileSync } from 'node:fs';
import { createGame, parseLevel } from '../../src/index.ts';
import { filesIn } from '../../src/node/files.ts';
import { SKILLS } from './model-player.ts';
import { quantile } from './regression.ts';
import { playOut } from './trials.ts';

const FOLDER = 'levels/campaign';
const GAMES = 25;
/** Enough that nearly every game is won, so that the times are not those of the lucky ones alone. */
const LIVES = 20;

const measured = filesIn(FOLDER).map((file) => {
  const level = parseLevel(readFileSync(`${FOLDER}/${file}`));
  const { world } = createGame(level);
  const bricks = world.tiles.entities.filter((tile) => world.isBreakable(tile));
  const times = Array.from({ length: GAMES }, (_, seed) => {
    const game = createGame(level, { seed, lives: LIVES, hz: 30 });
    playOut(game, seed, SKILLS.good);
    return game.status === 'won' ? game.world.playTime : Number.POSITIVE_INFINITY;
  });
  const hits = bricks.reduce((sum, tile) => sum + world.tiles.hits[tile], 0);
  return { name: level.name, hits, seconds: quantile(times, 0.5) };
});
const pars = measured.map(({ name, seconds }) => [name, Math.ceil(seconds / 5) * 5]);
console.log(JSON.stringify(Object.fromEntries(pars), undefined, 2));

const won = measured.filter(({ seconds }) => Number.isFinite(seconds));
const mean = (read: (level: (typeof won)[number]) => number): number =>
  won.reduce((sum, level) => sum + read(level), 0) / won.length;
const [hits, seconds] = [mean((it) => it.hits), mean((it) => it.seconds)];
const slope = mean((it) => (it.hits - hits) * (it.seconds - seconds)) / mean((it) => (it.hits - hits) ** 2);
const base = seconds - slope * hits;
const miss = mean((it) => Math.abs(base + slope * it.hits - it.seconds));
console.error(`${base.toFixed()} s + ${slope.toFixed(2)} s a hit, which is out by ${miss.toFixed()} s on average`);
