// The ways into the Gauntlet. All of the mode is fetched when one is first wanted.
import './gauntlet.css';

export { openChallenge } from './challenge-menu.ts';
export { gauntletMenu } from './gauntlet-menu.ts';
export { resumeRun } from './run-screen.ts';
