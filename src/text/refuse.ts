import { LIMITS } from '../breakout/level/limits.ts';
import { quote } from './words.ts';

/** Checks the two options that every world has. */
export function checkClock(hz: number, seed: number): void {
  if (!isWithin(hz, LIMITS.hz)) refuse('hz', `a number from ${LIMITS.hz.join(' to ')}`, hz);
  if (!Number.isSafeInteger(seed) || seed < 0) refuse('seed', 'a whole number from 0', seed);
}

export function isWithin(value: number, [least, most]: readonly [number, number]): boolean {
  return typeof value === 'number' && value >= least && value <= most;
}

export function refuse(name: string, expected: string, value: unknown): never {
  throw new RangeError(`${name} must be ${expected}, not ${quote(value)}`);
}
