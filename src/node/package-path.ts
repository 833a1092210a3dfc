import { fileURLToPath } from 'node:url';

/** A file or folder of this package. */
export function packagePath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
