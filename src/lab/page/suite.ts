import { element, setText } from '../../app/dom.ts';
import { capitalised } from './story.ts';

/** A suite, as the page lists it. */
export interface Listing<Case> {
  /** Which suite the worker is to run. */
  readonly kind: 'balls' | 'boxes';
  readonly systems: readonly string[];
  readonly cases: readonly Case[];
  /** A case's address, and the way that it sets off in degrees. */
  readonly linkOf: (it: Case) => { href: string; aim: number | undefined };
}

type Named = Readonly<Record<'name' | 'situation' | 'setting', string>>;

/**
 * Lists every case as a link, then runs them all with each system and marks those that fail. The function that it
 * returns marks the case that is on show.
 */
export function addSuite<Case extends Named>(
  listing: Listing<Case>,
  list: HTMLElement,
  score: HTMLElement,
): (current: unknown) => void {
  const { kind, systems, cases, linkOf } = listing;
  const links = new Map(cases.map((it) => [it, createLink(it.name, linkOf(it))]));
  for (const [situation, its] of grouped(cases, 'situation')) {
    const settings = grouped(its, 'setting').map(([setting, symmetries]) =>
      element(
        'div.setting',
        {},
        element('span', {}, setting.split(',')[0]),
        symmetries.map((it) => links.get(it)),
      ),
    );
    list.append(element('li', {}, element('h3', {}, capitalised(situation)), element('div.settings', {}, settings)));
  }

  function showFailures(failures: string[][]): void {
    [...links].forEach(([{ name }, link], index) => {
      const failing = failures[index].join(', ');
      link.classList.add(failing ? 'fails' : 'passes');
      link.title = link.ariaLabel = `${name}: ${failing ? `fails with ${failing}` : 'all pass'}`;
    });
    const tally = systems.map((system) => `${system} fails ${failures.filter((it) => it.includes(system)).length}`);
    setText(score, `Of ${cases.length} cases, run in your browser just now: ${tally.join(', ')}.`);
  }
  try {
    const worker = new Worker(new URL('./suite-worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', () =>
      setText(score, 'The suite could not be run as a whole. Open a case to run it.'),
    );
    worker.addEventListener('message', ({ data }: MessageEvent<string[][]>) => {
      worker.terminate();
      showFailures(data);
    });
    worker.postMessage(kind);
  } catch {
    // A sandboxed frame may start no worker.
    setText(score, 'The suite cannot be run as a whole here. Open a case to run it.');
  }
  return (current) => {
    for (const [it, link] of links) link.ariaCurrent = it === current ? 'true' : null;
  };
}

function grouped<Case extends Named>(cases: readonly Case[], key: keyof Named): [string, Case[]][] {
  return [...new Set(cases.map((it) => it[key]))].map((name) => [name, cases.filter((it) => it[key] === name)]);
}

/** A case is shown as the way that it sets off. */
function createLink(name: string, { href, aim }: ReturnType<Listing<unknown>['linkOf']>): HTMLElement {
  const sign = aim === undefined ? '•' : element('i.arrow', { style: `rotate:${aim}deg` });
  return element('a.case', { href, 'aria-label': name }, sign);
}
