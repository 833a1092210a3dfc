import { pageMods } from '../page-mods.ts';
import { element } from '../../app/dom.ts';
import { warnOfUnreachable } from '../../breakout/check/review.ts';
import { reviewLevel } from '../../breakout/level/parse.ts';
import { describeProblem } from '../../level/problem.ts';
import type { Entry } from '../catalog.ts';

const MOST_SHOWN = 2;

/** Tells an author, over the running level, what the terminal warns of, such as a brick that nothing can reach. */
export function warningPanel({ path, source }: Entry, onClose: () => void): HTMLElement | undefined {
  const { problems } = reviewLevel(source.text, warnOfUnreachable, pageMods);
  if (problems.length === 0) return undefined;
  const lines = problems.slice(0, MOST_SHOWN).map((problem) => describeProblem(problem, path));
  if (problems.length > lines.length) lines.push(`The terminal lists ${problems.length - lines.length} more.`);
  const onclick = (): void => {
    panel.remove();
    onClose();
  };
  const panel = element(
    'div.warnings',
    {},
    element('p', { role: 'status' }, lines.join('\n')),
    element('button.by-button', { 'aria-label': 'Close the warnings', onclick }, '✕'),
  );
  return panel;
}
