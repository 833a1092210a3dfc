import type { Plugin } from 'vite';
import { warnOfUnreachable } from '../breakout/check/review.ts';
import type { Level } from '../breakout/level/level.ts';
import { reviewLevel } from '../breakout/level/parse.ts';
import { readLimited } from '../node/files.ts';
import { InputError } from '../node/input-error.ts';
import { describeProblems } from '../node/report.ts';
// Brings the type of a level import to every project that imports the plugin.
import './level-import.ts';

const NAME = 'brickyard';
const LEVEL_IMPORT = /\.jsonc?\?(?:.*&)?level(?:[&=]|$)/i;

interface Reading {
  readonly level?: Level;
  /** Every problem, with its place and its line. Empty if there is none. */
  readonly report: string;
  /** Where the first error is. */
  readonly loc?: { file: string; line: number; column: number };
}

/**
 * A Vite plugin that makes `import level from './one.json?level'` give a checked `Level`. A fault fails the build, and
 * in development shows over the last good level. JSON that is imported without `?level` is left alone.
 */
export function brickyard(): Plugin {
  return {
    name: NAME,
    enforce: 'pre',

    // The bundler cannot load a file that is not UTF-8. The dev server can, and checks that it may be served.
    load(id) {
      if (this.environment.mode !== 'build' || !LEVEL_IMPORT.test(id)) return undefined;
      this.addWatchFile(fileOf(id));
      return '';
    },

    transform(_, id) {
      if (!LEVEL_IMPORT.test(id)) return undefined;
      const { level, report, loc } = read(fileOf(id));
      if (!level) return this.error({ message: report, loc, stack: '' });
      if (report) this.warn(report);
      const json = JSON.stringify(level);
      // Before Vite 8, its own plugin goes on to parse every `.json` file, whatever type the module is said to have.
      if (!this.meta.rolldownVersion && id.includes('.json?')) return { code: json, map: { mappings: '' } };
      return { code: `export default ${json};`, map: { mappings: '' }, moduleType: 'js' };
    },

    async hotUpdate({ type, file, modules, read: awaitSave }) {
      if (type !== 'update' || !modules.some(({ id }) => LEVEL_IMPORT.test(id ?? ''))) return undefined;
      // Some editors empty a file before they fill it.
      await awaitSave();
      const { level, report, loc } = read(file);
      if (level) return undefined;
      this.environment.logger.error(report);
      this.environment.hot.send({ type: 'error', err: { message: report, stack: '', id: file, loc, plugin: NAME } });
      // With no module to update, the page runs on.
      return [];
    },
  };
}

export default brickyard;

function fileOf(id: string): string {
  return id.slice(0, id.lastIndexOf('?'));
}

/** From the bytes, since Vite's own text has lost any encoding but UTF-8. */
function read(file: string): Reading {
  try {
    const bytes = readLimited(file);
    const { level, problems } = reviewLevel(bytes, warnOfUnreachable);
    const { line = 1, column = 1 } = problems.find((problem) => problem.severity === 'error') ?? {};
    return { level, report: describeProblems(file, bytes, problems), loc: { file, line, column } };
  } catch (error) {
    if (error instanceof InputError) return { report: error.message };
    throw error;
  }
}
