import type { Menu } from '../../app/menus/items.ts';
import type { LevelCheck } from '../../breakout/check/check-level.ts';
import type { EditorContext } from '../editor-context.ts';

const OUTCOMES = { won: 'won', lost: 'lost', unfinished: 'was stopped' };

/** Every problem, each a way to its place in the JSON, and how the autopilot's games went. */
export function problemsMenu(editor: EditorContext, check: LevelCheck | undefined): Menu {
  const list = editor.problems.map((problem) => ({
    label: problem.message,
    detail: `${problem.severity === 'warning' ? 'Warning, line' : 'Line'} ${problem.line}`,
    onSelect: () => editor.attempt(() => editor.goTo(problem)),
  }));
  const games = check?.trials.map(
    ({ outcome, seconds, livesLost }) => `${OUTCOMES[outcome]} after ${seconds} s (lives lost: ${livesLost})`,
  );
  return {
    title: 'The check',
    text: games?.length ? `The autopilot ${games.join(', ')}.` : undefined,
    className: 'wide',
    items: [{ list, pageSize: 5, emptyText: check ? 'No problems.' : 'No problems so far.' }],
  };
}
