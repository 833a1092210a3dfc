import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from './package-path.ts';
import { InputError } from './input-error.ts';

export interface Manifest {
  readonly version: string;
  readonly files: readonly string[];
  readonly devDependencies: Readonly<Record<string, string>>;
}

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Manifest;
}

/** This package as a tarball, from wherever it is installed. */
export function packSelf(): Buffer {
  if (!existsSync(packagePath('lib'))) throw new InputError('The package has not been built. Run: npm run build');
  const manifest = readManifest();
  const copy = mkdtempSync(join(tmpdir(), 'brickyard-pack-'));
  try {
    for (const name of [...manifest.files, 'README.md', 'LICENSE']) {
      if (existsSync(packagePath(name))) cpSync(packagePath(name), join(copy, name), { recursive: true });
    }
    // An installed copy has no sources for `prepare` to build.
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }, null, 2));
    execSync('npm pack --pack-destination . --dry-run=false', { cwd: copy, stdio: 'pipe' });
    return readFileSync(join(copy, `brickyard-${manifest.version}.tgz`));
  } catch (error) {
    throw new InputError(`npm could not pack a copy of Brickyard: ${error instanceof Error ? error.message : ''}`);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
