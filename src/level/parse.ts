import { conform, isRecord } from './conform.ts';
import { decodeText } from './decode-text.ts';
import { LEVEL_FILE } from './definition.ts';
import type { Level } from './level.ts';
import { LEVEL_VERSION, LIMITS } from './limits.ts';
import { locateFaults } from './locate.ts';
import { Faults, LevelError, type Problem } from './problem.ts';
import { type JsonLimits, readJson } from './read-json.ts';
import { resolveLevel } from './resolve.ts';

/** JSON as text or bytes, or the object itself. */
export type LevelSource = string | Uint8Array | ArrayBuffer | object;

export interface Inspection {
  /** Undefined if any problem is an error. */
  readonly level: Level | undefined;
  readonly problems: readonly Problem[];
}

/** Room for the fullest level: every cell a number, and every field of every ball. */
const JSON_LIMITS: JsonLimits = { depth: 16, items: LIMITS.balls, values: 1_100_000 };

/** Checks a level and fills in its defaults. Throws a `LevelError` that lists every fault. */
export function parseLevel(source: LevelSource): Level {
  const { level, problems } = inspectLevel(source);
  if (!level) throw new LevelError(problems);
  return level;
}

/** `parseLevel` without the throw, and with the warnings of a level that can be played. */
export function inspectLevel(source: LevelSource): Inspection {
  const faults = new Faults();
  const file = bytesOf(source) ?? source;
  if (typeof file !== 'string' && !(file instanceof Uint8Array)) return conclude(readLevel(file, faults), faults);
  if (file.length > LIMITS.bytes) return refuseFile('the file is larger than 16 MiB, which is the limit');

  // Editors stack byte-order marks, and old tools end a file with a Ctrl-Z or with zeros.
  const text = trimEnd(typeof file === 'string' ? file : decodeText(file)).replace(/^\ufeff+/, '');
  if (text.trim() === '') return refuseFile('the file is empty; a level needs "tiles"');
  const value = readJson(text, JSON_LIMITS, faults);
  return conclude(value === undefined ? undefined : readLevel(value, faults), faults, text);
}

function readLevel(value: unknown, faults: Faults): Level | undefined {
  if (Array.isArray(value)) return readBareRows(value, faults);
  if (isRecord(value) && versionOf(value) > LEVEL_VERSION) {
    // Its other faults may be no faults in that version.
    const message = `version ${versionOf(value)} is newer than this Brickyard, which reads version ${LEVEL_VERSION}`;
    faults.add({ path: ['version'], message });
    return undefined;
  }
  const file = conform(LEVEL_FILE, value, faults);
  return file && resolveLevel(file, faults);
}

function readBareRows(tiles: unknown[], faults: Faults): Level | undefined {
  const level = readLevel({ tiles }, faults);
  faults.list.forEach((fault, index) => {
    if (fault.path[0] === 'tiles') faults.list[index] = { ...fault, path: fault.path.slice(1) };
  });
  return level;
}

function versionOf({ version }: Record<string, unknown>): number {
  return typeof version === 'number' || typeof version === 'string' ? Number(version) : LEVEL_VERSION;
}

function bytesOf(source: LevelSource): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return source instanceof ArrayBuffer ? new Uint8Array(source) : undefined;
}

function trimEnd(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}

function refuseFile(message: string): Inspection {
  return { level: undefined, problems: [{ severity: 'error', message, path: '', line: 1, column: 1 }] };
}

function conclude(level: Level | undefined, faults: Faults, text?: string): Inspection {
  return { level: faults.hasError ? undefined : level, problems: locateFaults(faults, text) };
}
