import { OTHER_GAMES, testPinnedGames } from './pins.ts';

testPinnedGames(OTHER_GAMES);
