// All in tests/fixtures/release-1 was recorded with the first release, and is never recorded again.
import { readProjectFile } from '../support.ts';

export const pinned = (name) => readProjectFile(`tests/fixtures/release-1/${name}`);

/** Each campaign level on three seeds, with each difficulty and each collision system. */
const GAMES = JSON.parse(pinned('games.json'));
/** Steps of 13 through the list reach every difficulty, collision system and chapter. */
const isQuick = (_game, index) => index % 13 === 0;
export const QUICK_GAMES = GAMES.filter(isQuick);
export const OTHER_GAMES = GAMES.filter((game, index) => !isQuick(game, index));
