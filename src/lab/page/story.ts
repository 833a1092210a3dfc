import { element, setText } from '../../app/dom.ts';
import { fragmentOf } from '../address.ts';
import { isCase, isChanged, type Subject } from '../experiment.ts';
import type { Lab } from '../lab.ts';
import { TOUR } from '../tour.ts';

export function linkTo(subject: Subject): string {
  return fragmentOf({ subject, changes: {} });
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** Fills in the tour's links, and keeps a sentence about the experiment under them. */
export function addStory(lab: Lab, tour: HTMLElement, story: HTMLElement): void {
  const links = TOUR.map((stop, index) =>
    element('a.button', { href: linkTo(stop) }, element('b', {}, index + 1), element('span', {}, stop.title)),
  );
  tour.prepend(...links);
  const sentence = element('span');
  const reset = element('a.link', {}, 'Put it back');
  story.append(sentence, ' ', reset);

  lab.recorded.listen(() => {
    const { subject } = lab.experiment;
    links.forEach((link, index) => {
      link.ariaCurrent = TOUR[index] === subject ? 'step' : null;
    });
    reset.href = linkTo(subject);
    reset.hidden = !isChanged(lab.experiment);
    setText(sentence, reset.hidden ? introduce(subject) : disclaim(subject));
  });
}

function introduce(subject: Subject): string {
  return isCase(subject) ? `What must hold: ${subject.name}.` : subject.story;
}

function disclaim(subject: Subject): string {
  const promises = isCase(subject) ? [] : (subject.guarantees ?? []);
  const standard = ['the rules that every system must keep', ...promises].join(', and ');
  return `This is your own shot now, judged by ${standard}.`;
}
