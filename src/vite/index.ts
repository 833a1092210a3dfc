import type { Plugin } from 'vite';
import { warnOfUnreachable } from '../breakout/check/review.ts';
import { reviewLevel } from '../breakout/level/parse.ts';
import type { Inspected } from '../level/inspect-file.ts';
import { inspectMap } from '../level/map.ts';
import { readLimited } from '../node/files.ts';
import { InputError } from '../node/input-error.ts';
import { describeProblems } from '../node/report.ts';
// Brings the types of level and map imports to every project that imports the plugin.
import './level-import.ts';

const NAME = 'brickyard';
const CHECKED_IMPORT = /\.jsonc?\?(?:.*&)?(level|map)(?:[&=]|$)/i;

/** By the word that an import ends in. */
const READERS: Readonly<Record<string, (bytes: Uint8Array) => Inspected<object>>> = {
  level(bytes) {
    const { level, problems } = reviewLevel(bytes, warnOfUnreachable);
    return { value: level, problems };
  },
  map: inspectMap,
};

interface Reading {
  readonly value?: object;
  /** Every problem, with its place and its line. Empty if there is none. */
  readonly report: string;
  /** Where the first error is. */
  readonly loc?: { file: string; line: number; column: number };
}

/**
 * A Vite plugin that makes `import level from './one.json?level'` give a checked `Level`, and `?map` a checked
 * `TileMap`. A fault fails the build, and in development shows over the last good file. Other JSON is left alone.
 */
export function brickyard(): Plugin {
  return {
    name: NAME,
    enforce: 'pre',

    // The bundler cannot load a file that is not UTF-8. The dev server can, and checks that it may be served.
    load(id) {
      if (this.environment.mode !== 'build' || !CHECKED_IMPORT.test(id)) return undefined;
      this.addWatchFile(fileOf(id));
      return '';
    },

    transform(_, id) {
      if (!CHECKED_IMPORT.test(id)) return undefined;
      const { value, report, loc } = read(id);
      if (!value) return this.error({ message: report, loc, stack: '' });
      if (report) this.warn(report);
      const json = JSON.stringify(value);
      // Before Vite 8, its own plugin goes on to parse every `.json` file, whatever type the module is said to have.
      if (!this.meta.rolldownVersion && id.includes('.json?')) return { code: json, map: { mappings: '' } };
      // As an object literal, a key `__proto__` in a game's data would be lost.
      return { code: `export default JSON.parse(${JSON.stringify(json)});`, map: { mappings: '' }, moduleType: 'js' };
    },

    async hotUpdate({ type, file, modules, read: awaitSave }) {
      const ids = modules.map(({ id }) => id ?? '').filter((id) => CHECKED_IMPORT.test(id));
      if (type !== 'update' || ids.length === 0) return undefined;
      // Some editors empty a file before they fill it.
      await awaitSave();
      const failure = ids.map(read).find(({ value }) => !value);
      if (!failure) return undefined;
      const { report, loc } = failure;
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
function read(id: string): Reading {
  const file = fileOf(id);
  const [, kind = ''] = CHECKED_IMPORT.exec(id) ?? [];
  try {
    const bytes = readLimited(file);
    const { value, problems } = READERS[kind.toLowerCase()](bytes);
    const { line = 1, column = 1 } = problems.find((problem) => problem.severity === 'error') ?? {};
    return { value, report: describeProblems(file, bytes, problems), loc: { file, line, column } };
  } catch (error) {
    if (error instanceof InputError) return { report: error.message };
    throw error;
  }
}
