import { checkLevel, type LevelCheck } from '../breakout/check/check-level.ts';
import { printable } from '../level/words.ts';
import { readLimited } from '../node/files.ts';
import { InputError } from '../node/input-error.ts';
import { describeProblems } from '../node/report.ts';

export interface FileCheck extends LevelCheck {
  readonly file: string;
  /** The problems, ready for a terminal. */
  readonly report: string;
}

export function checkFile(file: string): FileCheck {
  try {
    const bytes = readLimited(file);
    const check = checkLevel(bytes);
    return { file, ...check, report: describeProblems(file, bytes, check.problems) };
  } catch (error) {
    return refuseFile(file, error);
  }
}

/** The result for a file that cannot be read, so that the others are still checked. Rethrows any other error. */
export function refuseFile(file: string, error: unknown): FileCheck {
  if (!(error instanceof InputError)) throw error;
  const message = error.message.replace(printable(file), '').replace(/^[:\d]* /, '');
  const problems = [{ severity: 'error', message, path: '' } as const];
  return { file, ok: false, problems, beaten: false, verdict: 'invalid', trials: [], report: error.message };
}
