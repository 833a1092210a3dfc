import { refuse } from '../text/refuse.ts';
import { printable, quote } from '../text/words.ts';

export { counted } from '../text/words.ts';

/** A number to three decimals, or to two digits if that would hide it. */
export function figure(value: number): string {
  const number = Number(value);
  return String(Number(Math.abs(number) < 0.001 ? number.toPrecision(2) : number.toFixed(3)));
}

export function pair(x: number, y: number): string {
  return `(${figure(x)}, ${figure(y)})`;
}

export function cellName({ column, row }: { column: number; row: number }): string {
  return `column ${quote(column)}, row ${quote(row)}`;
}

export function describeThrown(thrown: unknown): string {
  return thrown instanceof Error ? printable(`${thrown.name}: ${thrown.message}`) : quote(thrown);
}

export function requireCount(name: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 0) refuse(name, 'a whole number from 0', value);
}

/** A misspelt option would otherwise leave a test passing for the wrong reason. */
export function requireKnown(options: object, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null) refuse('Options', 'an object', options);
  const stray = Object.keys(options).find((key) => !names.includes(key));
  if (stray !== undefined) refuse('An option', `one of ${names.join(', ')}`, stray);
}

export function requireNumbers(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) if (!Number.isFinite(value)) refuse(name, 'a number', value);
}

export function requireSystems(systems: unknown): void {
  if (!Array.isArray(systems) || systems.some((system) => typeof system !== 'function')) {
    refuse('systems', 'a list of functions', systems);
  }
}

export function requireGuarantees(guarantees: readonly string[], names: readonly string[]): void {
  const expected = `a list of any of ${names.join(', ')}`;
  if (!Array.isArray(guarantees)) refuse('guarantees', expected, guarantees);
  for (const name of guarantees) if (!names.includes(name)) refuse('guarantees', expected, name);
}
