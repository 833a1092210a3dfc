import { checkLevel, type LevelCheck } from '../breakout/check/check-level.ts';
import { readLimited } from '../node/files.ts';
import { FileError } from '../node/input-error.ts';
import { describeProblems } from '../node/report.ts';

export interface FileCheck {
  readonly file: string;
  readonly wasRead: boolean;
  readonly check: LevelCheck;
  /** The problems, ready for a terminal. */
  readonly report: string;
}

export function checkFile(file: string): FileCheck {
  try {
    const bytes = readLimited(file);
    const check = checkLevel(bytes);
    return { file, wasRead: true, check, report: describeProblems(file, bytes, check.problems) };
  } catch (error) {
    return refuseFile(file, error);
  }
}

/** The result for a file that cannot be read, so that the others are still checked. Rethrows any other error. */
export function refuseFile(file: string, error: unknown): FileCheck {
  if (!(error instanceof FileError)) throw error;
  const problems = [{ severity: 'error', message: error.reason, path: '' } as const];
  const check: LevelCheck = { ok: false, problems, beaten: false, verdict: 'invalid', trials: [] };
  return { file, wasRead: false, check, report: error.message };
}
