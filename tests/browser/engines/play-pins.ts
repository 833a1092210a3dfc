// Bundled, and run in each engine. It has only the language itself and a text encoder to rely on.
import { createGame, parseLevel, readReplay } from 'brickyard';
import { readGauntlet } from '../../../src/gauntlet/encoding.ts';
import { playOn, playPinnedGame } from '../../release/digest.ts';
import { playBodies } from './play-bodies.ts';

export { playBodies };

const resume = (game) => ({ hash: game.hash(), after: playOn(game) });

export function playPins({ replays, games, moments, momentsLevel, movingParts, gauntlet }) {
  return {
    bodies: playBodies(),
    // Each of these readers throws unless the game ends with the hash that its file gives.
    movingParts: readReplay(movingParts).game.hash(),
    gauntlet: readGauntlet(gauntlet).score,
    replays: replays.map((replay) => readReplay(replay).game.hash()),
    games: games.map(({ levelText, options }) => playPinnedGame(levelText, options)),
    moments: moments.map(({ options, snapshot, replay }) => {
      const game = createGame(parseLevel(momentsLevel), options);
      game.restore(Uint8Array.from(snapshot));
      return { fromSnapshot: resume(game), fromSave: resume(readReplay(replay).game) };
    }),
  };
}
