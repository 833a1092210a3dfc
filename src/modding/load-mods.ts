import { rulebookOf } from '../breakout/mods/built-in.ts';
import { scheduleOf } from '../breakout/rules/schedule.ts';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { ModError } from '../breakout/mods/define-mod.ts';
import type { Mod } from '../breakout/mods/mod.ts';
import * as brickyard from '../index.ts';

/** What `bundleMod` writes: one module that Node, a page and a worker can each import. */
interface ModBundle {
  /** The bundle's own name, as stack traces have it, and that of the file which it was made from. */
  readonly name: string;
  readonly file: string;
  readonly sourceMap: string;
  /** Runs the mod's code. It is handed our own copy of Brickyard. */
  run(require: (name: string) => unknown): { readonly default?: Mod };
}

export interface LoadedMods {
  readonly mods: readonly Mod[];
  /** An error's message, after the file, line and column in a mod that it came from, if it did. */
  readonly explain: (error: unknown) => string;
}

/** Imports mods' bundles. Throws a `ModError`, already explained, if one of them is at fault. */
export async function loadMods(urls: readonly string[]): Promise<LoadedMods> {
  const bundles = await Promise.all(urls.map((url) => import(/* @vite-ignore */ url) as Promise<ModBundle>));

  function explain(error: unknown, file?: string): string {
    const message = error instanceof Error ? error.message : String(error);
    const thrown = error instanceof ModError && error.cause !== undefined ? error.cause : error;
    const place = placeOf(thrown, bundles) ?? file;
    return place ? `${place}: ${message}` : message;
  }

  const mods = bundles.map((bundle) => {
    try {
      const mod = bundle.run(provide).default;
      if (mod) return brickyard.defineMod(mod);
      throw new Error('it has no default export; end it with: export default defineMod({ name, version })');
    } catch (error) {
      throw new ModError(explain(error, bundle.file));
    }
  });
  /** Where there is no line to blame, the mod that the message names gives the file. */
  const fileOf = (error: unknown): string | undefined =>
    bundles[mods.findIndex(({ name }) => error instanceof ModError && error.message.includes(`"${name}`))]?.file;
  try {
    // Some faults show only when the mods are put together.
    scheduleOf(rulebookOf({ mods }), () => {});
  } catch (error) {
    throw new ModError(explain(error, fileOf(error)));
  }
  return { mods, explain: (error) => explain(error, fileOf(error)) };
}

function provide(name: string): unknown {
  if (name === 'brickyard') return brickyard;
  throw new Error(`a mod runs with no browser too, so it can import "brickyard" but not "${name}"`);
}

/** The innermost call in a stack trace that is in a mod's own source. */
function placeOf(error: unknown, bundles: readonly ModBundle[]): string | undefined {
  for (const frame of error instanceof Error ? (error.stack ?? '').split('\n') : []) {
    const bundle = bundles.find(({ name }) => frame.includes(name));
    const [, line, column] = /:(\d+):(\d+)\)?$/.exec(frame) ?? [];
    if (!bundle || !line) continue;
    const place = originalPositionFor(new TraceMap(bundle.sourceMap), { line: +line, column: +column - 1 });
    if (place.source && !place.source.includes('node_modules/'))
      return `${place.source}:${place.line}:${place.column + 1}`;
  }
  return undefined;
}
