import { element } from '../app/dom.ts';

/** Faults, as the terminal shows them. */
export function reportElement(report: string): HTMLElement {
  return element('pre.report', { role: 'alert', tabindex: 0 }, report);
}

/** The faults of a level or a mod, to lay over the last version of it that was good. */
export function problemPanel(report: string): HTMLElement {
  const heading = element('strong', {}, 'Not reloaded: this is the last good version');
  return element('div.problems', {}, heading, reportElement(report));
}
