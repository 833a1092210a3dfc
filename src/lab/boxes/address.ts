import { type BoxCase, boxCases } from '../../testing/boxes/cases.ts';
import { quote } from '../../text/words.ts';
import { slugOf } from '../address.ts';

/** A few cases to begin with, by their titles and the starts of their names. */
export const BOX_TOUR = {
  'The corner': 'a body passes close by a corner on its true path (in one step',
  'The tunnel': 'a body is stopped by the nearer of two thin walls (in one step',
  'The hill': 'a body that walks over a hill stays on the ground, at full speed (slow',
  'The crush': 'a platform crushes a body against a wall, and never puts it inside (slow',
};

export function caseNamed(start: string): BoxCase {
  return boxCases().find(({ name }) => name.startsWith(start)) ?? boxCases()[0];
}

export function linkToBoxes({ name }: BoxCase): string {
  return `#box=${slugOf(name)}`;
}

/** The case that an address names, or else the first of the tour, with the reason. */
export function readBoxFragment(fragment: string): { subject: BoxCase; problem?: string } {
  const id = new URLSearchParams(fragment.replace(/^#/, '')).get('box');
  const subject = id ? boxCases().find(({ name }) => slugOf(name) === id) : undefined;
  if (subject) return { subject };
  const problem = id ? `There is no case ${quote(id)}, so this is the start of the tour.` : undefined;
  return { subject: caseNamed(BOX_TOUR['The corner']), problem };
}
