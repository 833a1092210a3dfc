// Times filling a pixel buffer with noise pixel by pixel, as examples/noise does.
import { cpus } from 'node:os';
import { PixelBuffer, Random } from '../src/index.ts';

const [WIDTH, HEIGHT] = [256, 240];
const FILLS = 300;
const FRAME = 1000 / 60;
const ALPHAS: readonly (readonly [PixelBuffer['mode'], number])[] = [
  ['normal', 1],
  ['alpha', 0.5],
];

function timeFill(buffer: PixelBuffer, random: Random, alpha: number): number {
  const start = performance.now();
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) buffer.pixel(x, y, Math.floor(random.next() * 0x1000000), alpha);
  }
  return performance.now() - start;
}

console.log(`${WIDTH} by ${HEIGHT}, the median of ${FILLS} fills; Node ${process.versions.node}, ${cpus()[0].model}`);
const rows = ALPHAS.map(([mode, alpha]) => {
  const buffer = Object.assign(new PixelBuffer(WIDTH, HEIGHT), { mode });
  const random = new Random(1);
  const times = Array.from({ length: FILLS }, () => timeFill(buffer, random, alpha)).sort((one, other) => one - other);
  const median = times[FILLS / 2];
  return [mode, { 'ms a fill': Number(median.toFixed(2)), '% of a 60 Hz frame': Math.round((median / FRAME) * 100) }];
});
console.table(Object.fromEntries(rows));
