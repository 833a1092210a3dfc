import type { Menu, MenuItem } from 'brickyard/web';
import { formatTime } from './best-runs.ts';
import type { Game } from './game.ts';
import { ROOMS } from './rooms.ts';

const CONTROLS = matchMedia('(pointer: coarse)').matches
  ? 'The arrows run, jump and drop. Hold the round arrow to rewind.'
  : 'Arrows run, Space jumps and R rewinds. On a pad, A jumps and X rewinds.';

export function titleMenu(game: Game): Menu {
  const bests = ROOMS.map(({ name }) => game.bestRuns.load(name));
  const next = Math.max(bests.indexOf(undefined), 0);
  const rooms = ROOMS.map(({ name }, room) => ({
    label: name,
    detail: bests[room] ? formatTime(bests[room].steps) : 'New',
    isPrimary: room === next,
    onSelect: () => game.play(room),
  }));
  return {
    title: 'Moonlit Mouse',
    text: `Gather the coins and get home. ${CONTROLS}`,
    items: [...rooms, { label: 'All examples', href: '../' }],
  };
}

export function pauseMenu(game: Game, room: number): Menu {
  const resume = (): void => game.menus.close();
  return {
    title: ROOMS[room].name,
    text: CONTROLS,
    onBack: resume,
    items: [
      { label: 'Play on', isPrimary: true, onSelect: resume },
      { label: 'Start again', onSelect: () => game.play(room) },
      soundSwitch(game),
      { label: 'Rooms', onSelect: () => game.showTitle() },
    ],
  };
}

/** `best` is the best time before this run. */
export function homeMenu(game: Game, room: number, steps: number, best: number | undefined): Menu {
  const isLast = room === ROOMS.length - 1;
  const verdict = best === undefined ? '' : steps < best ? ', a new best' : `; your best is ${formatTime(best)}`;
  return {
    title: isLast ? 'Home at last!' : 'Through!',
    text: `${ROOMS[room].name} took ${formatTime(steps)}${verdict}.`,
    items: [
      !isLast && { label: 'Next room', isPrimary: true, onSelect: () => game.play(room + 1) },
      { label: 'Race your ghost', onSelect: () => game.play(room) },
      { label: 'Rooms', isPrimary: isLast, onSelect: () => game.showTitle() },
    ],
  };
}

function soundSwitch(game: Game): MenuItem {
  function onToggle(isOn: boolean): void {
    game.isMuted = !isOn;
    game.mixer.setLevels({ isMuted: game.isMuted });
  }
  return { label: 'Sound', isOn: !game.isMuted, onToggle };
}
