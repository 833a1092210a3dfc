import { ModError } from '../breakout/mods/define-mod.ts';
import type { LoadedMods } from '../modding/load-mods.ts';
import { printable } from '../text/words.ts';
import { type BundledMod, bundleMod } from './bundle-mod.ts';
import { InputError } from './input-error.ts';

/** The mods of a command line. */
export interface CommandMods extends LoadedMods {
  readonly bundles: readonly BundledMod[];
}

export const NO_MODS: CommandMods = { mods: [], bundles: [], explain: String };

/** Bundles and runs each file. Throws an `InputError` that gives the file and line of a fault. */
export async function readMods(files: readonly string[] = []): Promise<CommandMods> {
  return startMods(await Promise.all([...new Set(files)].map(bundleMod)));
}

export async function startMods(bundles: readonly BundledMod[]): Promise<CommandMods> {
  if (bundles.length === 0) return NO_MODS;
  const { loadMods } = await import('../modding/load-mods.ts');
  const urls = bundles.map(({ code }) => `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  try {
    return { ...(await loadMods(urls)), bundles };
  } catch (error) {
    throw error instanceof ModError ? new InputError(printable(error.message)) : error;
  }
}

/** Runs work that may run mods' code, and turns what that throws into an `InputError` with its file and line. */
export function blamingMods<Result>({ explain }: LoadedMods, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ModError ? new InputError(printable(explain(error))) : error;
  }
}
