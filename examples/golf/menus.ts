import { element, type Menu } from 'brickyard/web';
import type { Club } from './club.ts';
import { HOLES } from './holes.ts';
import { CAMERAS, NEW_ROUND, type Round, type Settings } from './saves.ts';

const SCORE_NAMES = ['Albatross!', 'Eagle!', 'Birdie!', 'Par', 'Bogey', 'Double bogey'];

export const totalOf = (numbers: readonly number[]): number => numbers.reduce((sum, it) => sum + it, 0);

export function nameOfScore(strokes: number, par: number): string {
  return strokes === 1 ? 'Hole in one!' : (SCORE_NAMES[strokes - par + 3] ?? 'In at last');
}

function describeCard(card: readonly number[]): string {
  const over = totalOf(card.map((strokes, hole) => strokes - HOLES[hole].par));
  return `${totalOf(card)} (${over === 0 ? 'level' : `${Math.abs(over)} ${over < 0 ? 'under' : 'over'}`} par)`;
}

export function titleMenu(club: Club): Menu {
  const [playing, best] = ['playing', 'best'].map((slot) => club.rounds.load(slot));
  const canGoOn = playing !== undefined && playing.card.length < HOLES.length;
  return {
    title: 'Brickyard Golf',
    text: best ? `Your best round: ${describeCard(best.card)}.` : 'Six holes of sand, water, crates and bumpers.',
    items: [
      canGoOn && {
        label: 'Continue',
        detail: `Hole ${playing.card.length + 1}`,
        isPrimary: true,
        onSelect: () => club.play(playing),
      },
      { label: 'New round', isPrimary: !canGoOn, onSelect: () => club.play(NEW_ROUND) },
      { label: 'Settings', menu: () => settingsMenu(club) },
      { label: 'Quit', onSelect: () => club.app.destroy() },
    ],
  };
}

export function pauseMenu(club: Club, card: readonly number[]): Menu {
  const resume = (): void => club.menus.close();
  return {
    title: HOLES[card.length].name,
    text: 'Z or a pad’s X takes a stroke back, and V or Y switches the view. Look around with two fingers, or the right button and the wheel.',
    onBack: resume,
    items: [
      scoreCard(card),
      { label: 'Play on', isPrimary: true, onSelect: resume },
      { label: 'Settings', menu: () => settingsMenu(club) },
      { label: 'Leave the course', onSelect: () => club.showTitle() },
    ],
  };
}

/** After each hole. */
export function cardMenu(club: Club, next: Round, replay: () => void): Menu {
  const { card } = next;
  const isLast = card.length === HOLES.length;
  return {
    title: isLast ? 'Round complete' : nameOfScore(card[card.length - 1], HOLES[card.length - 1].par),
    text: `${isLast ? 'You went round in' : 'So far:'} ${describeCard(card)}.${isLast && next.hasUndone ? ' With an undo, it sets no record.' : ''}`,
    items: [
      scoreCard(card),
      {
        label: isLast ? 'Play again' : 'Next hole',
        isPrimary: true,
        onSelect: () => club.play(isLast ? NEW_ROUND : next),
      },
      { label: 'Watch the replay', onSelect: replay },
      { label: 'Leave the course', onSelect: () => club.showTitle() },
    ],
  };
}

export function unsavedMenu(club: Club): Menu {
  function quit(): void {
    club.isUnsaved = false;
    club.app.destroy();
  }
  return {
    title: 'Lose this round?',
    text: 'The browser would not store it.',
    items: [{ label: 'Quit anyway', onSelect: quit }],
  };
}

function settingsMenu(club: Club): Menu {
  const { view, camera, volume } = club.settings;
  const choose = (name: keyof Settings) => (choice: string | number) => club.changeSettings({ [name]: choice });
  return {
    title: 'Settings',
    items: [
      {
        label: 'View',
        options: { 'top-down': 'Top-down', isometric: 'Isometric' },
        chosen: view,
        onChoose: choose('view'),
      },
      { label: 'Camera', options: CAMERAS, chosen: camera, onChoose: choose('camera') },
      {
        label: 'Sound',
        value: volume,
        range: [0, 1, 0.1],
        format: (share) => `${Math.round(share * 100)}%`,
        onChange: choose('volume'),
      },
    ],
  };
}

function scoreCard(card: readonly number[]): HTMLElement {
  const line = (name: string, cellOf: (hole: number) => string | number): HTMLElement =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, name),
      HOLES.map((_, hole) => element('td', {}, cellOf(hole))),
    );
  return element(
    'table.card',
    { 'aria-label': 'Score card' },
    line('Hole', (hole) => hole + 1),
    line('Par', (hole) => HOLES[hole].par),
    line('You', (hole) => card[hole] ?? '–'),
  );
}
