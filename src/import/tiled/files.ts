import { isRecord } from '../../level/fields.ts';
import { LIMITS } from '../../breakout/level/limits.ts';
import { locateFaults } from '../../level/locate.ts';
import { describeProblem, Faults, type Problem } from '../../level/problem.ts';
import { type JsonLimits, readJson } from '../../level/read-json.ts';
import { printable, quote } from '../../text/words.ts';
import { textOf, withLineFeeds } from '../../level/decode-text.ts';
import type { ImportOptions } from '../importer.ts';
import { type Fields, Part, Refusal } from './part.ts';
import { readXml } from './read-xml.ts';

/** A tag, an object or a comment. */
export const TILED_OPENING = /^\s*(<|\{|\/[/*])/;

const JSON_LIMITS: JsonLimits = { depth: 64, items: LIMITS.cells * LIMITS.cells, values: 1_100_000 };
/** For a map and its files together. There is room for the largest layer as `<tile>` elements. */
const MOST = { files: 1000, elements: 280_000 };

interface Source {
  readonly text: string;
  readonly faults: Faults;
  /** For a tileset or template: its path, and the part that names it. */
  readonly from?: { readonly path: string; readonly part: Part };
}

/** A map and the files that it names. Each is read once, and all share one set of limits. */
export class Files {
  readonly #readFile: ImportOptions['readFile'];
  readonly #sources: Source[] = [];
  readonly #roots = new Map<string, Part | undefined>();
  #size = 0;
  #elements = 0;

  constructor(readFile: ImportOptions['readFile']) {
    this.#readFile = readFile;
  }

  parse(raw: string, from?: Source['from']): Part {
    // The XML parser takes quadratic time over carriage returns.
    const text = withLineFeeds(raw);
    const faults = new Faults();
    this.#sources.push({ text, faults, from });
    const isXml = /^\s*</.test(text);
    for (const { index } of text.matchAll(isXml ? /<(?!\/)/g : /[{[]/g)) {
      if (++this.#elements <= MOST.elements) continue;
      faults.add({ message: `there are more than ${MOST.elements} elements, past the limit`, path: [], offset: index });
      throw new Refusal();
    }
    const root = isXml ? readXml(text, faults) : readJson(text, JSON_LIMITS, faults);
    if (faults.hasError) throw new Refusal();
    return new Part(isRecord(root) ? (root as Fields) : {}, faults);
  }

  /** The file at a path from the map's folder, which `part` names. Undefined, with one warning, if it is missing. */
  open(path: string, type: 'tileset' | 'template', part: Part): Part | undefined {
    if (!this.#roots.has(path)) this.#roots.set(path, this.#load(path, type, part));
    const root = this.#roots.get(path);
    if (root && (root.text('type') || type) !== type) part.refuse(`${quote(path)} is not a Tiled ${type}`);
    return root;
  }

  /** Every fault so far. One in a tileset or template stands where the map names that file, and gives its own place. */
  problems(): Problem[] {
    const [map, ...others] = this.#sources;
    for (const { text, faults, from } of others.reverse()) {
      for (const problem of locateFaults(faults, text)) {
        const message = describeProblem({ ...problem, severity: 'error' }, printable(from?.path ?? ''));
        from?.part.report(message, { isWarning: problem.severity === 'warning' });
      }
    }
    return locateFaults(map.faults, map.text);
  }

  #load(path: string, type: string, part: Part): Part | undefined {
    if (this.#roots.size >= MOST.files) part.refuse(`the map names more than ${MOST.files} files, past the limit`);
    const file = this.#read(path);
    if (file === undefined) {
      const outcome = type === 'tileset' ? 'its tiles become one-hit bricks' : 'its objects have only their own fields';
      part.warn(`the ${type} ${quote(path)} cannot be read, so ${outcome}`);
      return undefined;
    }
    this.#size += file.length;
    if (this.#size > LIMITS.bytes) part.refuse("the map's tilesets and templates pass 16 MiB, which is the limit");
    const text = textOf(file);
    // A map can name any file, and a parser's complaint would quote it.
    if (!TILED_OPENING.test(text)) part.refuse(`${quote(path)} is not a Tiled ${type}`);
    return this.parse(text, { path, part });
  }

  #read(path: string): string | Uint8Array | undefined {
    try {
      return this.#readFile?.(path) ?? undefined;
    } catch {
      return undefined;
    }
  }
}

/** No system opens a path that is longer. */
const LONGEST_PATH = 4096;

/** The path from the map's folder of a file that is named in the file at `base`. */
export function pathFrom(base: string, written: string): string {
  const path = written.slice(0, LONGEST_PATH).replaceAll('\\', '/');
  return /^(\/|\w+:)/.test(path) ? path : base.slice(0, base.lastIndexOf('/') + 1) + path;
}
