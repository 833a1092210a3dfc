import { extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { measureHeat } from '../breakout/check/heat.ts';
import { printable } from '../text/words.ts';
import { loadLevel } from '../node/report.ts';
import { writeWhole } from '../node/write-file.ts';
import { drawLevel } from '../breakout/picture/draw-level.ts';
import { toPng } from '../picture/to-png.ts';
import { toSvg } from '../picture/to-svg.ts';

interface RenderOptions {
  readonly out: string;
  readonly heat?: boolean;
}

const FORMATS: Readonly<Record<string, typeof toSvg | typeof toPng>> = { '.svg': toSvg, '.png': toPng };

export function addRender(program: Command): void {
  program
    .command('render')
    .description('draw a level as SVG or PNG')
    .argument('<file>', 'a level')
    .requiredOption('--out <picture>', 'the file to write, ending in .svg or .png (required)', pictureName)
    .option('--heat', "add a map of where the autopilot's balls flew")
    .action(render);
}

function pictureName(name: string): string {
  if (extname(name).toLowerCase() in FORMATS) return name;
  throw new InvalidArgumentError('It must end in .svg or .png.');
}

function render(file: string, { out, heat }: RenderOptions): void {
  const level = loadLevel(file);
  const encode = FORMATS[extname(out).toLowerCase()];
  writeWhole(out, encode(drawLevel(level, heat ? measureHeat(level) : undefined)));
  console.log(`Drew ${printable(out)}.`);
}
