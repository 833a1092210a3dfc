import { expect, test } from 'vitest';
import { readProjectFile } from '../support.ts';
import { playPinnedGame } from './digest.ts';

export * from './games.ts';

export function testPinnedGames(games) {
  test.each(games)('$level with $collision on $difficulty plays as released, step for step', (game) => {
    const { level, outcome, digests } = game;
    expect(playPinnedGame(String(readProjectFile(`levels/${level}`)), game)).toEqual({ outcome, digests });
  });
}
