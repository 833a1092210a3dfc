import { Signal } from '../../input/signal.ts';
import { withLineFeeds } from '../../level/decode-text.ts';
import type { LevelFile } from '../../breakout/level/definition.ts';
import { commentsIn, type Shift, shiftComments } from './comments.ts';
import { type Reading, readText, type Sketch } from './reading.ts';
import { tidy } from './tidy.ts';

/** A change to a level. It gives back the very same `file` if there is nothing to change. */
export type Edit = (sketch: Sketch) => { readonly file: LevelFile; readonly shift?: Shift };

export const UNREADABLE = 'The JSON has an error. Mend it, or undo, to go on with the picture.';

/** The oldest steps are forgotten past this many characters: some 250 steps of the largest field. */
const MOST_REMEMBERED = 64 * 1024 * 1024;

/** A level being edited. Its text is the one truth, errors and all: the picture and the history follow from it. */
export class LevelDocument {
  readonly changed = new Signal();
  readonly #past: string[] = [];
  readonly #future: string[] = [];
  #text = '';
  #reading: Reading | undefined;
  #burst: unknown;

  constructor(text: string) {
    this.open(text);
  }

  get text(): string {
    return this.#text;
  }

  /** Worked out when first asked for, so that typing in a large level need not wait for it. */
  get reading(): Reading {
    this.#reading ??= readText(this.#text);
    return this.#reading;
  }

  /** What is saved: tidy if the text can be read, and exactly as it was typed if not. */
  get tidied(): string {
    const { sketch } = this.reading;
    return sketch ? tidy(sketch.file, commentsIn(this.#text)) : this.#text;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Starts on another level, with no history. */
  open(text: string): void {
    this.#past.length = this.#future.length = 0;
    this.#show(withLineFeeds(text));
  }

  /** Replaces the text. Changes in a row with the same `burst`, such as a word's letters, are one step to undo. */
  write(text: string, burst?: unknown): void {
    this.#record(text, burst);
  }

  /** Makes an edit, unless it would leave nothing to draw. Gives the reason if it was refused. */
  apply(edit: Edit, burst?: unknown): string | undefined {
    const { sketch } = this.reading;
    if (!sketch) return UNREADABLE;
    const { file, shift } = edit(sketch);
    if (file === sketch.file) return undefined;
    const comments = commentsIn(this.#text);
    const text = tidy(file, shift ? shiftComments(comments, shift) : comments);
    const reading = readText(text);
    if (!reading.sketch) return reading.problems[0].message;
    this.#record(text, burst, reading);
    return undefined;
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #record(text: string, burst: unknown, reading?: Reading): void {
    if (text === this.#text) return;
    if (burst === undefined || burst !== this.#burst) this.#past.push(this.#text);
    this.#future.length = 0;
    let size = this.#past.reduce((sum, old) => sum + old.length, 0);
    while (size > MOST_REMEMBERED && this.#past.length > 1) size -= this.#past.shift()?.length ?? 0;
    this.#show(text, burst, reading);
  }

  #travel(from: string[], to: string[]): void {
    const text = from.pop();
    if (text === undefined) return;
    to.push(this.#text);
    this.#show(text);
  }

  #show(text: string, burst?: unknown, reading?: Reading): void {
    this.#text = text;
    this.#burst = burst;
    this.#reading = reading;
    this.changed.send();
  }
}
