import { element } from '../../app/dom.ts';
import type { Menu } from '../../app/menus/items.ts';
import type { Game } from '../../breakout/game.ts';
import { resolveOptions } from '../../breakout/options.ts';
import { formatTime } from '../../text/words.ts';
import type { GameFlow, Session } from '../game-flow.ts';
import type { Entry } from '../catalog.ts';
import { downloadReplay } from '../files.ts';
import { type Goal, goalsOf } from '../goals.ts';
import { icon } from '../icons.ts';
import { formatScore } from '../score.ts';
import type { Best } from '../storage/records.ts';

/** What comes up when a level is won or lost. */
export function resultMenu(flow: GameFlow, session: Session, restart: () => void): Menu {
  const { catalog, screens } = flow;
  const { run, path, bestBefore } = session;
  const { game } = run;
  const isWon = game.status === 'won';
  const next = catalog.after(path);
  const isFinale = isWon && !next && catalog.campaign.length > 1 && catalog.campaign.at(-1)?.path === path;
  const leave = (): void => screens.go('title');
  const comeBack = (): void => screens.go('play', { run, path, bestBefore });

  return {
    title: isFinale ? 'You won the last level!' : isWon ? 'Level cleared!' : 'Game over',
    className: 'result',
    onBack: leave,
    items: [
      summary(game, goalsIn(flow, session), bestBefore),
      isWon &&
        next && { label: 'Next level', detail: next.name, isPrimary: true, onSelect: () => goOn(flow, game, next) },
      { label: isWon ? 'Play again' : 'Try again', isPrimary: !(isWon && next), onSelect: restart },
      !isWon && next && { label: 'Skip this level', onSelect: () => void flow.playEntry(next) },
      { label: 'Watch replay', onSelect: () => screens.go('replay', run, comeBack) },
      { label: 'Save replay', onSelect: () => downloadReplay(run) },
      { label: 'Main menu', onSelect: leave },
    ],
  };
}

export function goalsIn({ catalog }: GameFlow, { run, path }: Session): Goal[] {
  return goalsOf(run.game, catalog.isOurs && catalog.find(path) !== undefined);
}

/** Spare lives are carried into the next level, and none is owed to it. */
function goOn(flow: GameFlow, { lives, world, options: { difficulty } }: Game, next: Entry): void {
  const usual = next.level ? resolveOptions(next.level, world.rulebook, { difficulty }).lives : 1;
  void flow.playEntry(next, { difficulty, lives: Math.max(lives, usual) });
}

function summary(game: Game, goals: Goal[], before: Best | undefined): HTMLElement {
  const { world, score, status } = game;
  const isRecord = before !== undefined && score > before.score;
  const stars = goals.map(({ label, isMet }, turn) =>
    element(
      'li.star',
      { class: isMet && 'lit', style: `--turn:${turn}` },
      icon('points'),
      label,
      element('span.spoken', {}, isMet ? ': star earned' : ': no star'),
    ),
  );
  const facts = [
    isRecord ? 'New best score' : before && `Best ${formatScore(before.score)}`,
    `Time ${formatTime(world.playTime)}`,
    status === 'won' ? `Top combo ${world.progress.bestCombo}` : `Bricks left ${world.bricksLeft}`,
  ];
  return element(
    'div.summary',
    {},
    status === 'won' && element('ul.goals', {}, stars),
    element('div.total', {}, element('span.spoken', {}, 'Score '), formatScore(score)),
    element('p', {}, facts.filter(Boolean).join(' · ')),
  );
}
