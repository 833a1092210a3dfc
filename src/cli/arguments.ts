import { InvalidArgumentError, Option } from 'commander';

export interface ModFlag {
  readonly mod?: readonly string[];
}

export function modOption(): Option {
  const add = (file: string, files: readonly string[] = []): string[] => [...files, file];
  return new Option('--mod <file>', "load a mod's JavaScript or TypeScript module; give it once for each").argParser(
    add,
  );
}

/** Reads an option's value as a number in a range. */
export function numberFrom(least: number, most: number, { whole = true } = {}): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`);
  };
}
