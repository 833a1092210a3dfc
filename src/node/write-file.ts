import { randomUUID } from 'node:crypto';
import { mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { FileError, withFile } from './input-error.ts';

/**
 * Writes all of a file or none of it, and makes its folder if need be. A file that is there is replaced.
 * Throws a `FileError` if the system refuses.
 */
export function writeWhole(file: string, data: string | Uint8Array): void {
  withFile(file, () => {
    const old = statSync(file, { throwIfNoEntry: false });
    if (old?.isDirectory()) throw new FileError(file, 'this is a folder, not a file');
    // A pipe or a device is written to, never replaced.
    if (old && !old.isFile()) return writeFileSync(file, data);

    const target = old ? realpathSync(file) : file;
    mkdirSync(dirname(target), { recursive: true });
    // Beside the target, since a rename is atomic only within one disk, and hidden from those who watch for levels.
    const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
    try {
      writeFileSync(temporary, data, { flag: 'wx', mode: old?.mode });
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}
