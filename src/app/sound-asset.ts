import { Sound } from '../audio/mixer.ts';
import type { Asset } from './assets.ts';

/** An effect or a piece of music, for a `Mixer`. */
export function soundAsset(url: string): Asset<Sound> {
  return { url, decode: (file) => Sound.decode(file) };
}
