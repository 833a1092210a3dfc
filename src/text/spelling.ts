import { distance } from 'fastest-levenshtein';
import { nearest } from './words.ts';

/** The end of a message about a name that is none of `names`: a suggestion, or nothing. */
export function suggest(word: string, names: readonly string[]): string {
  const meant = nearest(String(word), names);
  return meant ? `. Did you mean "${meant}"?` : '';
}

/**
 * The name that a word is a slip of the fingers for: in another case, or with a letter dropped, doubled or swapped.
 * Any other edit often makes a real word, as Torch is to Touch, and counts only in words of `longWord` letters or more.
 */
export function findSlip(word: string, names: readonly string[], longWord: number): string | undefined {
  if (names.includes(word)) return undefined;
  const typed = word.toLowerCase();
  return names.find((name) => {
    const right = name.toLowerCase();
    if (typed === right) return true;
    if ((right.length < 4 && longWord > 4) || typed[0] !== right[0]) return false;
    return slipsOf(right).includes(typed) || (typed.length >= longWord && distance(typed, right) === 1);
  });
}

function slipsOf(name: string): string[] {
  return Array.from(name).flatMap((letter, at) => {
    const [before, after] = [name.slice(0, at), name.slice(at + 1)];
    const swapped = before + after.slice(0, 1) + letter + after.slice(1);
    return /[a-z]{5}/.test(name) ? [swapped, before + after, before + letter + letter + after] : swapped;
  });
}

/** Throws if an option is a slip for one that is not given. Other fields pass, since an object may serve two ends. */
export function checkOptions(owner: string, options: object, names: readonly string[]): void {
  for (const key of Object.keys(options)) {
    const meant = findSlip(key, names, 6);
    if (meant && !(meant in options)) throw new RangeError(`${owner} has no option "${key}". Did you mean "${meant}"?`);
  }
}
