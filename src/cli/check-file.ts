import { checkLevel, type LevelCheck } from '../breakout/check/check-level.ts';
import type { LoadedMods } from '../modding/load-mods.ts';
import { readLimited } from '../node/files.ts';
import { FileError, InputError } from '../node/input-error.ts';
import { blamingMods } from '../node/mods.ts';
import { describeProblems } from '../node/report.ts';
import { printable } from '../text/words.ts';

export interface FileCheck {
  readonly file: string;
  readonly wasRead: boolean;
  readonly check: LevelCheck;
  /** The problems, ready for a terminal. */
  readonly report: string;
}

export function checkFile(file: string, mods: LoadedMods): FileCheck {
  try {
    const bytes = readLimited(file);
    const check = blamingMods(mods, () => checkLevel(bytes, mods));
    return { file, wasRead: true, check, report: describeProblems(file, bytes, check.problems) };
  } catch (error) {
    return refuseFile(file, error);
  }
}

/** The result for a file that cannot be read, or in which a mod throws, so that the others are still checked. Rethrows any other error. */
export function refuseFile(file: string, error: unknown): FileCheck {
  if (!(error instanceof InputError)) throw error;
  const isOfFile = error instanceof FileError;
  const problems = [{ severity: 'error', message: isOfFile ? error.reason : error.message, path: '' } as const];
  const check: LevelCheck = { ok: false, problems, beaten: false, verdict: 'invalid', trials: [] };
  return {
    file,
    wasRead: false,
    check,
    report: isOfFile ? error.message : `${error.message}\n  while playing ${printable(file)}`,
  };
}
