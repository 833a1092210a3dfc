import { getSystemErrorMap } from 'node:util';
import { printable } from '../text/words.ts';

/** A fault in what the user gave us. Its message is ready to print, and needs no stack trace. */
export class InputError extends Error {}

/** A file or folder that cannot be used. `place` is where in it, such as `:1:1`. */
export class FileError extends InputError {
  /** The message without the file's name. */
  readonly reason: string;

  constructor(file: string, reason: string, place = '') {
    super(`${printable(file)}${place}: ${reason}`);
    this.reason = reason;
  }
}

/** Runs work on a file, and turns the system's refusal into a `FileError`. */
export function withFile<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const errno = (error as NodeJS.ErrnoException).errno;
    if (errno === undefined) throw error;
    throw new FileError(file, getSystemErrorMap().get(errno)?.[1] ?? 'cannot be used');
  }
}
