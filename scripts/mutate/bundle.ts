import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { build } from 'vite';
import { withLoopGuards } from './mutants.ts';
import type { AnySystem } from './sample.ts';
import type { Subject } from './subjects.ts';

/** No sound system comes near this many turns of its loops in one step. */
const MOST_TURNS = 2_000_000;
export const ENDLESS = 'a loop did not end';

/** A subject's files as one script, and a way to make a system of that script or of a mutant of it. */
export interface Bundle {
  readonly code: string;
  readonly load: (code: string) => AnySystem;
}

/** All other modules stay outside the bundle, so that they are loaded and optimised once for all mutants. */
export async function bundleOf({ files, source, system }: Subject): Promise<Bundle> {
  const paths = files.map((file) => resolve(file));
  const imported = new Map<string, unknown>();
  const result = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'subject',
        enforce: 'pre',
        async resolveId(id, importer) {
          const isPackage = importer && !id.startsWith('.');
          const path = isPackage ? id : resolve(dirname(importer ?? '.'), id);
          if (paths.includes(path)) return path;
          const name = isPackage ? id : relative('.', path);
          imported.set(name, await import(isPackage ? id : pathToFileURL(path).href));
          return { id: name, external: true };
        },
        load: (id) => (id === paths[0] ? source : undefined),
      },
    ],
    build: {
      write: false,
      minify: false,
      target: 'esnext',
      lib: { entry: paths[0], formats: ['cjs'] },
      rolldownOptions: { optimization: { inlineConst: false }, output: { minify: false } },
    },
  });
  const [built] = [result].flat();
  if (!('output' in built)) throw new Error(`${files[0]} gave no bundle`);

  function load(code: string): AnySystem {
    let turns = 0;
    function countLoop(): void {
      if (++turns > MOST_TURNS) throw new Error(ENDLESS);
    }
    const exports: Record<string, AnySystem> = {};
    const run = compileFunction(withLoopGuards(code), ['exports', 'require', 'countLoop']);
    return (world) => {
      turns = 0;
      // Loaded on first use, so that a mutant that throws as it loads fails a case like any other.
      if (!exports[system]) run(exports, (name: string) => imported.get(name), countLoop);
      exports[system](world);
    };
  }
  return { code: built.output[0].code, load };
}
