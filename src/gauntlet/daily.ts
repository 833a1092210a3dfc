import { refuse } from '../text/refuse.ts';

const DAY = /^([2-9]\d{3})-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\d|3[01])$/;

/** The seed of a day such as `2027-03-14`: its digits, so that a link needs nothing more to name the day. */
export function dailySeed(day: string): number {
  return Number(DAY.exec(day)?.slice(1).join('') ?? refuse('A day', 'a date such as 2027-03-14', day));
}

/** The day that a seed is of, if any. Give other runs seeds of nine digits or more. */
export function dayOf(seed: number): string | undefined {
  return DAY.exec(String(seed))?.slice(1).join('-');
}
