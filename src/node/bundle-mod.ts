import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { BuildFailure, Loader } from 'esbuild';
import { hashText } from '../math/hash.ts';
import { printable } from '../text/words.ts';
import { readLimited } from './files.ts';
import { InputError } from './input-error.ts';

const SOUND_FILES = ['.wav', '.mp3', '.ogg', '.m4a', '.webm', '.flac'];

/** A mod and all that it imports but Brickyard, as the one module that `loadMods` reads. */
export interface BundledMod {
  /** Its path in a site, which changes with its code. */
  readonly path: string;
  readonly code: string;
  /** The files that it was made from. */
  readonly sources: readonly string[];
}

/** Throws an `InputError` that gives the file and line of each fault. */
export async function bundleMod(file: string): Promise<BundledMod> {
  // For its message about a file that is missing, a folder or too large.
  readLimited(file);
  const { build } = await import('esbuild');
  const { outputFiles, metafile } = await build({
    entryPoints: [resolve(file)],
    bundle: true,
    external: ['brickyard'],
    // A mod needs no bitECS of its own.
    nodePaths: createRequire(import.meta.url).resolve.paths('bitecs') ?? [],
    loader: Object.fromEntries(SOUND_FILES.map((ending): [string, Loader] => [ending, 'dataurl'])),
    // A function that is handed its imports needs no import map, which workers lack, and no `eval`, which hosts forbid.
    format: 'cjs',
    banner: { js: 'export function run(require) { var module = { exports: {} }, exports = module.exports;' },
    footer: { js: 'return module.exports; }' },
    target: 'es2022',
    // Nothing is written. A name in this folder makes the source map's paths those that the user typed.
    outfile: 'mod.js',
    write: false,
    sourcemap: 'external',
    sourcesContent: false,
    metafile: true,
    tsconfigRaw: {},
    logLevel: 'silent',
  }).catch((failure: BuildFailure) => {
    const lines = failure.errors.map(({ text, location: at }) =>
      printable(`${at ? `${at.file}:${at.line}:${at.column + 1}` : file}: ${text}`),
    );
    throw new InputError(lines.join('\n'));
  });

  const [sourceMap, script] = outputFiles.map(({ text }) => text);
  const name = `mod-${hashText(script + sourceMap)}.js`;
  const exports = Object.entries({ name, file, sourceMap }).map(
    ([key, it]) => `export const ${key} = ${JSON.stringify(it)};\n`,
  );
  return {
    path: name,
    code: `${script}${exports.join('')}//# sourceURL=${name}\n`,
    sources: Object.keys(metafile.inputs),
  };
}
