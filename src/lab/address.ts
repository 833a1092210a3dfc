import { quote } from '../text/words.ts';
import { CASES } from '../testing/suite/cases.ts';
import { type Experiment, hasRoomAt, isCase, type Launch, launchOf, SPEEDS, type Subject } from './experiment.ts';
import { TOUR } from './tour.ts';

const CHANGES: readonly (keyof Launch)[] = ['speed', 'x', 'y', 'aim'];
const SUBJECTS = new Map([...TOUR, ...CASES].map((subject) => [idOf(subject), subject]));

export function slugOf(name: string): string {
  return name.replaceAll("'", '').split(/\W+/).filter(Boolean).join('-');
}

function idOf(subject: Subject): string {
  return isCase(subject) ? slugOf(subject.name) : subject.id;
}

/** Such as `#case=corner&speed=120`. */
export function fragmentOf({ subject, changes }: Experiment): string {
  const fields = new URLSearchParams({ case: idOf(subject) });
  for (const name of CHANGES) if (name in changes) fields.set(name, String(changes[name]));
  return `#${fields.toString()}`;
}

/** The experiment that an address names, or as much of it as makes sense, with the reason for what does not. */
export function readFragment(fragment: string): { experiment: Experiment; problem?: string } {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const id = fields.get('case') ?? TOUR[0].id;
  const subject = SUBJECTS.get(id);
  if (!subject) {
    const problem = `There is no case ${quote(id)}, so this is the start of the tour.`;
    return { experiment: { subject: TOUR[0], changes: {} }, problem };
  }
  const given = CHANGES.filter((name) => fields.has(name));
  const changes = Object.fromEntries(given.map((name) => [name, Number(fields.get(name)?.trim() || Number.NaN)]));
  const fault = given.length > 0 && findFault({ subject, changes });
  if (!fault) return { experiment: { subject, changes } };
  return { experiment: { subject, changes: {} }, problem: `The link’s changes were left out: ${fault}.` };
}

function findFault(experiment: Experiment): string | undefined {
  const launch = launchOf(experiment);
  if (!launch) return 'this ball waits on the bat';
  const notNumber = CHANGES.find((name) => !Number.isFinite(launch[name]));
  if (notNumber) return `${notNumber} must be a number`;
  if (launch.speed < SPEEDS[0] || launch.speed > SPEEDS[1]) return `speed must be ${SPEEDS[0]} to ${SPEEDS[1]}`;
  if (Math.abs(launch.aim) > 360) return 'aim must be -360 to 360';
  return hasRoomAt(experiment.subject, launch) ? undefined : `the ball has no room at (${launch.x}, ${launch.y})`;
}
