import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

const PACKAGE = 'chromium-headless-shell';
const FOLDER = fileURLToPath(new URL('../node_modules/.cache/chromium', import.meta.url));
const LAUNCHER = join(FOLDER, 'launch');

/** Points the browser at the libraries and fonts that were unpacked beside it. */
const LAUNCH_SCRIPT = `#!/bin/sh
root="$(dirname "$0")/root"
for folder in "$root"/lib/*-linux-* "$root"/usr/lib/*-linux-* "$root"/usr/lib/*-linux-*/pulseaudio; do
  export LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
[ -d /etc/fonts ] || export FONTCONFIG_PATH="$root/etc/fonts" XDG_DATA_HOME="$root/usr/share"
exec "$root/usr/lib/chromium/${PACKAGE}" "$@"
`;

/**
 * Unpacks Debian's build, and whatever it needs that this system lacks. Apt is given lists and a cache of its own,
 * so this takes no root and installs nothing. False where there is no apt, or it has no such package, as on Ubuntu.
 */
function unpackDebianBuild(): boolean {
  const downloads = join(FOLDER, 'downloads');
  const archives = join(downloads, 'archives');
  const settings = [`Dir::State::Lists=${join(downloads, 'lists')}`, `Dir::Cache=${downloads}`, 'Debug::NoLocking=1'];
  const apt = (...words: string[]): boolean =>
    spawnSync('apt-get', ['-qq', ...settings.flatMap((setting) => ['-o', setting]), ...words], { stdio: 'inherit' })
      .status === 0;

  rmSync(FOLDER, { recursive: true, force: true });
  for (const part of ['lists', 'archives']) mkdirSync(join(downloads, part, 'partial'), { recursive: true });
  const downloaded = apt('update') && apt('install', '--download-only', '--no-install-recommends', PACKAGE);
  const packages = downloaded ? readdirSync(archives).filter((name) => name.endsWith('.deb')) : [];
  for (const name of packages) execFileSync('dpkg-deb', ['--extract', join(archives, name), join(FOLDER, 'root')]);
  rmSync(downloads, { recursive: true });
  if (!existsSync(join(FOLDER, 'root/usr/lib/chromium', PACKAGE))) return false;

  // Written last, so that it stands for a whole copy.
  writeFileSync(LAUNCHER, LAUNCH_SCRIPT, { mode: 0o755 });
  return true;
}

function downloadPlaywrightBuild(): boolean {
  const command = fileURLToPath(import.meta.resolve('@playwright/test/cli'));
  return spawnSync(process.execPath, [command, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' }).status === 0;
}

/** A Chromium for a machine that has none: Debian's, or else Playwright's. It is downloaded once. */
export function fetchChromium(): string {
  const fetched = [LAUNCHER, chromium.executablePath()].find((path) => existsSync(path));
  if (fetched) return fetched;
  console.error('No Chrome or Chromium is installed. Fetching one, which is kept for next time.');
  if (unpackDebianBuild()) return LAUNCHER;
  if (downloadPlaywrightBuild()) return chromium.executablePath();
  throw new Error('Could not fetch a browser. Install Chrome, or set CHROMIUM to the path of a browser like it.');
}
