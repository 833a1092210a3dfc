import { element, setText } from '../../app/dom.ts';
import { COLLISION_NAMES, type CollisionName } from '../../breakout/level/names.ts';
import { type Case, casesWith } from '../../testing/suite/cases.ts';
import { launchOf } from '../experiment.ts';
import type { Lab } from '../lab.ts';
import { capitalised, linkTo } from './story.ts';

/** The cases for a system that promises no guarantee. */
const CASES = casesWith([]);

/** Lists every case as a link, then runs them all with each system and marks those that fail. */
export function addSuite(lab: Lab, list: HTMLElement, score: HTMLElement): void {
  const links = new Map(CASES.map((it) => [it, linkOf(it)]));
  for (const [situation, cases] of grouped(CASES, 'situation')) {
    const settings = grouped(cases, 'setting').map(([setting, symmetries]) =>
      element(
        'div.setting',
        {},
        element('span', {}, setting.split(',')[0]),
        symmetries.map((it) => links.get(it)),
      ),
    );
    list.append(element('li', {}, element('h3', {}, capitalised(situation)), element('div.settings', {}, settings)));
  }
  function markCurrent(): void {
    for (const [it, link] of links) link.ariaCurrent = it === lab.experiment.subject ? 'true' : null;
  }
  markCurrent();
  lab.recorded.listen(markCurrent);

  const worker = new Worker(new URL('./suite-worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('error', () =>
    setText(score, 'The suite could not be run as a whole. Open a case to run it.'),
  );
  worker.addEventListener('message', ({ data: failures }: MessageEvent<CollisionName[][]>) => {
    worker.terminate();
    [...links].forEach(([{ name }, link], index) => {
      const failing = failures[index].join(', ');
      link.classList.add(failing ? 'fails' : 'passes');
      link.title = link.ariaLabel = `${name}: ${failing ? `fails with ${failing}` : 'all pass'}`;
    });
    const tally = COLLISION_NAMES.map(
      (system) => `${system} fails ${failures.filter((it) => it.includes(system)).length}`,
    );
    setText(score, `Of ${CASES.length} cases, run in your browser just now: ${tally.join(', ')}.`);
  });
}

function grouped(cases: readonly Case[], key: 'situation' | 'setting'): [string, Case[]][] {
  return [...new Set(cases.map((it) => it[key]))].map((name) => [name, cases.filter((it) => it[key] === name)]);
}

/** A case is shown as the way that its ball sets off. */
function linkOf(it: Case): HTMLElement {
  const launch = launchOf({ subject: it, changes: {} });
  const sign = launch ? element('i.arrow', { style: `rotate:${launch.aim}deg` }) : '•';
  return element('a.case', { href: linkTo(it), 'aria-label': it.name }, sign);
}
