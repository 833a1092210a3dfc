import { getSystemErrorMap } from 'node:util';
import { printable } from '../level/words.ts';

/** A fault in what the user gave us. Its message is ready to print, and needs no stack trace. */
export class InputError extends Error {}

/** Runs work on a file, and turns the system's refusal into `file: cause`. */
export function withFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const errno = (error as NodeJS.ErrnoException).errno;
    if (errno === undefined) throw error;
    throw new InputError(`${printable(file)}: ${getSystemErrorMap().get(errno)?.[1] ?? 'cannot be used'}`);
  }
}
