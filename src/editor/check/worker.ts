import { checkLevel } from '../../breakout/check/check-level.ts';
import { findUnreachable } from '../../breakout/check/unreachable.ts';
import { parseLevel } from '../../breakout/level/parse.ts';
import type { Findings } from './checker.ts';

/** Takes a playable level's text, and answers twice: the marks come at once, and the autopilot may take seconds. */
self.onmessage = ({ data: text }: MessageEvent<string>) => {
  const unreachable = findUnreachable(parseLevel(text));
  self.postMessage({ unreachable } satisfies Findings);
  self.postMessage({ check: checkLevel(text) } satisfies Findings);
};
