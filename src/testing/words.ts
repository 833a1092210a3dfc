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
