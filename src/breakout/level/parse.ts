import { conform, isRecord } from '../../level/fields.ts';
import { textOf } from '../../level/decode-text.ts';
import { LEVEL_FILE } from './definition.ts';
import type { Level } from './level.ts';
import { LEVEL_VERSION, LIMITS, TOO_LARGE } from './limits.ts';
import { locateFaults } from '../../level/locate.ts';
import { muffleBlanks } from '../../level/shorten-blanks.ts';
import { Faults, LevelError, type Problem } from '../../level/problem.ts';
import { type JsonLimits, readJson } from '../../level/read-json.ts';
import { resolveLevel } from './resolve.ts';

/** JSON as text or bytes, or the object itself. */
export type LevelSource = string | Uint8Array | ArrayBuffer | object;

export type Review = (level: Level, faults: Faults) => void;

/** A level, if it can be played, and all that is wrong with it. */
export interface Inspection {
  /** Undefined if any problem is an error. */
  readonly level: Level | undefined;
  readonly problems: readonly Problem[];
}

/** Room for the fullest level: every cell a number, and every field of every ball. */
export const JSON_LIMITS: JsonLimits = { depth: 16, items: LIMITS.balls, values: 1_100_000, containers: 250_000 };
/** Room for every cell to be a pair of `\u` escapes. Each costs the JSON reader some sixty bytes. */
const MOST_ESCAPES = 600_000;

/** Checks a level and fills in its defaults. Throws a `LevelError` that lists every fault. */
export function parseLevel(source: LevelSource): Level {
  const { level, problems } = inspectLevel(source);
  if (!level) throw new LevelError(problems);
  return level;
}

/** `parseLevel` without the throw, and with the warnings of a level that can be played. */
export function inspectLevel(source: LevelSource): Inspection {
  return reviewLevel(source, () => {});
}

/** `inspectLevel` with a further look at a valid level. The faults that `review` adds get their lines as any other. */
export function reviewLevel(source: LevelSource, review: Review): Inspection {
  const faults = new Faults();
  const file = bytesOf(source) ?? source;
  if (typeof file !== 'string' && !(file instanceof Uint8Array))
    return conclude(readLevel(file, faults, review), faults);
  if (file.length > LIMITS.bytes) return refuseFile(TOO_LARGE);

  const text = textOf(file).trimEnd();
  if (text === '') return refuseFile('the file is empty; a level needs "tiles"');
  if (text.length < 300 && /^[^[{\n]*\.jsonc?$/.test(text))
    return refuseFile("this is a file's name; give its text or bytes");
  if (/^\s*(<\?xml|<map\b|Version:|Level:)/.test(text.slice(0, 99)))
    return refuseFile("this is another tool's file; brickyard convert makes a level of it");
  if (countEscapes(text) > MOST_ESCAPES) return refuseFile('the file holds more text than the largest level has');
  const json = muffleBlanks(text);
  const value = readJson(json, JSON_LIMITS, faults);
  return conclude(value === undefined ? undefined : readLevel(value, faults, review), faults, json);
}

function readLevel(value: unknown, faults: Faults, review: Review): Level | undefined {
  if (Array.isArray(value)) return readBareRows(value, faults, review);
  if (isRecord(value) && value.format === 'brickyard-replay') {
    faults.add({ path: ['format'], message: 'this is a replay, not a level; brickyard replay verifies it' });
    return undefined;
  }
  if (isRecord(value) && versionOf(value) > LEVEL_VERSION) {
    // Its other faults may be no faults in that version.
    const message = `version ${versionOf(value)} is newer than this Brickyard, which reads version ${LEVEL_VERSION}`;
    faults.add({ path: ['version'], message });
    return undefined;
  }
  const file = conform(LEVEL_FILE, value, faults);
  const level = file && resolveLevel(file, faults);
  if (level && !faults.hasError) review(level, faults);
  return level;
}

function readBareRows(tiles: unknown[], faults: Faults, review: Review): Level | undefined {
  const level = readLevel({ tiles }, faults, review);
  faults.list.forEach((fault, index) => {
    if (fault.path[0] === 'tiles') faults.list[index] = { ...fault, path: fault.path.slice(1) };
  });
  return level;
}

function versionOf(file: Record<string, unknown>): number {
  const version = file[Object.keys(file).find((key) => key.trim().toLowerCase() === 'version') ?? 'version'];
  return typeof version === 'number' || typeof version === 'string' ? Number(version) : LEVEL_VERSION;
}

function bytesOf(source: LevelSource): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return source instanceof ArrayBuffer ? new Uint8Array(source) : undefined;
}

function countEscapes(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\\'); at >= 0 && count <= MOST_ESCAPES; at = text.indexOf('\\', at + 2)) count++;
  return count;
}

function refuseFile(message: string): Inspection {
  return { level: undefined, problems: [{ severity: 'error', message, path: '', line: 1, column: 1 }] };
}

function conclude(level: Level | undefined, faults: Faults, text?: string): Inspection {
  return { level: faults.hasError ? undefined : level, problems: locateFaults(faults, text) };
}
