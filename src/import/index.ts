import { textOf } from '../level/decode-text.ts';
import { LIMITS, TOO_LARGE } from '../breakout/level/limits.ts';
import { LevelError } from '../level/problem.ts';
import type { ImportedLevel, ImportOptions } from './importer.ts';
import { lbreakout } from './lbreakout.ts';
import { tiled } from './tiled/index.ts';

export type { ImportedLevel, ImportOptions };

const IMPORTERS = [tiled, lbreakout];

/**
 * Reads the levels in a Tiled map or an LBreakout set, in their order. The content decides the format.
 * Throws a `LevelError`, and nothing else, if the file cannot be converted.
 */
export function importLevels(source: string | Uint8Array | ArrayBuffer, options: ImportOptions = {}): ImportedLevel[] {
  const file = typeof source === 'string' || ArrayBuffer.isView(source) ? source : new Uint8Array(source);
  if (file.length > LIMITS.bytes) refuse(TOO_LARGE);
  const text = textOf(file);
  if (text.trim() === '') refuse('the file is empty');
  const importer = IMPORTERS.find(({ opening }) => opening.test(text));
  if (!importer) refuse(`this is not ${IMPORTERS.map(({ format }) => format).join(' or ')}`);

  // The file's own name, without its folder and extension.
  const name = /[^/\\]*$/.exec((options.name ?? '').slice(-255))?.[0].replace(/\.(tmx|tmj|json|xml|txt)$/i, '');
  return importer.read(text, { ...options, name });
}

function refuse(message: string): never {
  throw new LevelError([{ severity: 'error', message, path: '', line: 1, column: 1 }]);
}
