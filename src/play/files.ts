import { messageOf } from '../app/dom.ts';
import { downloadFile, pickFiles } from '../app/files.ts';
import { LIMITS } from '../breakout/level/limits.ts';
import { writeReplay } from '../breakout/replay/replay-file.ts';
import type { Run } from '../breakout/replay/run.ts';
import { textOf } from '../level/decode-text.ts';
import { TOO_LARGE } from '../level/inspect-file.ts';
import type { Services } from './services.ts';

/** A level's name as part of a file's, which it can then neither lengthen nor move. */
export function fileNameOf(name: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['level']).join('-').slice(0, 60);
}

export function downloadReplay(run: Run): void {
  downloadFile(`${fileNameOf(run.game.level.name)}-${run.game.score}.replay.json`, writeReplay(run));
}

/** A file's text, in whatever encoding it has. Throws if it is too large. */
export async function readTextFile(file: File): Promise<string> {
  if (file.size > LIMITS.bytes) throw new Error(TOO_LARGE);
  return textOf(new Uint8Array(await file.arrayBuffer()));
}

/** Asks for a file and hands on its text. If that throws, the player is told why. */
export async function openFile(services: Services, use: (text: string) => unknown): Promise<void> {
  const [file] = await pickFiles();
  if (!file) return;
  try {
    await use(await readTextFile(file));
  } catch (error) {
    services.warn(`Cannot open ${file.name}: ${messageOf(error)}`);
  }
}
