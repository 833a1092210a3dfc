import { measureHeat } from '../breakout/check/heat.ts';
import { rulebookOf } from '../breakout/mods/built-in.ts';
import { drawLevel } from '../breakout/picture/draw-level.ts';
import { blamingMods, readMods } from '../node/mods.ts';
import { loadLevel } from '../node/report.ts';
import { writeWhole } from '../node/write-file.ts';
import { toPng } from '../picture/to-png.ts';
import { toSvg } from '../picture/to-svg.ts';
import { printable } from '../text/words.ts';
import { type ModFlag, modOption } from './arguments.ts';
import { extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';

interface RenderOptions extends ModFlag {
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
    .addOption(modOption())
    .action(render);
}

function pictureName(name: string): string {
  if (extname(name).toLowerCase() in FORMATS) return name;
  throw new InvalidArgumentError('It must end in .svg or .png.');
}

async function render(file: string, { out, heat, mod }: RenderOptions): Promise<void> {
  const loaded = await readMods(mod);
  const level = loadLevel(file, loaded);
  const encode = FORMATS[extname(out).toLowerCase()];
  const visits = heat ? blamingMods(loaded, () => measureHeat(level, loaded)) : undefined;
  writeWhole(out, encode(drawLevel(level, rulebookOf(loaded), visits)));
  console.log(`Drew ${printable(out)}.`);
}
