import { checkLevel } from '../../breakout/check/check-level.ts';
import { findUnreachable } from '../../breakout/check/unreachable.ts';
import { parseLevel } from '../../breakout/level/parse.ts';
import type { Findings } from './checker.ts';

/** Takes a playable level's text, and answers twice: the marks come at once, and the autopilot may take seconds. */
self.onmessage = async ({ data: { text, modUrls } }: MessageEvent<{ text: string; modUrls: string[] }>) => {
  try {
    const options = modUrls.length > 0 ? await (await import('../../modding/load-mods.ts')).loadMods(modUrls) : {};
    const unreachable = findUnreachable(parseLevel(text, options), options);
    self.postMessage({ unreachable } satisfies Findings);
    self.postMessage({ check: checkLevel(text, options) } satisfies Findings);
  } catch {
    self.postMessage({ hasFailed: true } satisfies Findings);
  }
};
