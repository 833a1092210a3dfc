import type { Asset } from '../app/assets.ts';
import type { Level } from '../breakout/level/level.ts';
import { parseLevel } from '../breakout/level/parse.ts';
import type { ModOptions } from '../breakout/mods/built-in.ts';

/** A level file. Its faults are reported with their lines. */
export function levelAsset(url: string, options?: ModOptions | number): Asset<Level> {
  return { url, decode: async (file) => parseLevel(await file.arrayBuffer(), options) };
}
