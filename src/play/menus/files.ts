import { messageOf } from '../../app/dom.ts';
import { downloadFile, pickFiles } from '../../app/files.ts';
import { writeReplay } from '../../breakout/replay/replay-file.ts';
import type { Run } from '../../breakout/replay/run.ts';
import { textOf } from '../../level/decode-text.ts';
import { LIMITS } from '../../level/limits.ts';
import type { Shell } from '../shell.ts';

/** A level's name as part of a file's, which it can then neither lengthen nor move. */
export function fileNameOf(name: string): string {
  return (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['level']).join('-').slice(0, 60);
}

export function downloadReplay(run: Run): void {
  downloadFile(`${fileNameOf(run.game.level.name)}-${run.game.score}.replay.json`, writeReplay(run));
}

/** Asks for a file and hands on its text. If that throws, the player is told why. */
export async function openFile({ menus }: Shell, use: (text: string) => void): Promise<void> {
  const [file] = await pickFiles();
  if (!file) return;
  try {
    if (file.size > LIMITS.bytes) throw new Error('it is larger than 16 MiB');
    use(textOf(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    menus.say(`Cannot open ${file.name}: ${messageOf(error)}`, 10);
  }
}
