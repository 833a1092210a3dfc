import { statSync } from 'node:fs';
import { levelsAt } from './files.ts';
import { FileError, withFile } from './input-error.ts';

const INTERVAL_MS = 200;

/**
 * Calls back soon after a level file, or any in a folder, is saved, added or removed.
 * It polls, because the system's watchers lose a file that an editor saves by renaming, and see no network drive.
 */
export function watchLevels(path: string, onChange: () => void): void {
  let last = '';
  const look = (): void => {
    const start = performance.now();
    const now = describeFiles(path);
    if (now !== last) onChange();
    last = now;
    // A folder of thousands is looked at less often.
    setTimeout(look, INTERVAL_MS + 4 * (performance.now() - start)).unref();
  };
  look();
}

function describeFiles(path: string): string {
  try {
    return JSON.stringify(
      levelsAt(path).map((file) => {
        const stats = withFile(file, () => statSync(file, { throwIfNoEntry: false }));
        return [file, stats?.ctimeMs, stats?.size];
      }),
    );
  } catch (error) {
    if (error instanceof FileError) return '';
    throw error;
  }
}
