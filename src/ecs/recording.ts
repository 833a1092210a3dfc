import { refuse, refuseUnknownKeys } from '../text/refuse.ts';
import { quote } from '../text/words.ts';
import { type Resource, resized } from './component.ts';
import { hashWorld, restoreWorld, snapshotWorld } from './snapshot.ts';
import { MOST_STEPS, Timeline } from './timeline.ts';
import { type System, stepWorld, type TileWorld } from './world.ts';

const FORMAT = 'brickyard-recording';
const VERSION = 1;

interface RecordingFile {
  readonly format: string;
  readonly version: number;
  /** The world's hashes. */
  readonly start: string;
  readonly end: string;
  readonly inputs: readonly string[];
  /** Each is a number of steps, and then the inputs that they all had. */
  readonly runs: readonly (readonly number[])[];
}

/** A replay or recording that cannot be trusted. The message says why. */
export class ReplayError extends Error {
  override readonly name = 'ReplayError';
}

/** Each step's numbers, one step after another. */
class Inputs {
  length = 0;
  #values = new Float64Array(0);
  readonly #width: number;

  constructor(width: number) {
    this.#width = width;
  }

  at(step: number, index: number): number {
    return this.#values[step * this.#width + index];
  }

  push(values: readonly number[]): void {
    const start = this.length++ * this.#width;
    if (start + this.#width > this.#values.length) this.#values = resized(this.#values, (start + this.#width) * 2);
    this.#values.set(values, start);
  }
}

/** A world and its inputs, so that it can go to any step that it has played: for rewinding, replays and saves. */
export class Recording<W extends TileWorld = TileWorld, Input extends Record<string, number> = Record<string, number>> {
  readonly world: W;
  readonly #input: Resource<Input>;
  readonly #names: readonly string[];
  readonly #timeline: Timeline;
  readonly #startHash: string;
  #inputs: Inputs;

  /**
   * Starts from the world as it is now. Before each step, the resource `input` is given that step's numbers, for the
   * systems to read. From here on, change the world only through `step`.
   */
  constructor(world: W, systems: readonly System<W>[], input: Resource<Input>) {
    if (typeof input?.initial !== 'object') refuse('input', 'what defineResource gives', input);
    const names = Object.keys(input.initial);
    const values: Record<string, number> = world.resource(input);
    this.world = world;
    this.#input = input;
    this.#names = names;
    this.#inputs = new Inputs(names.length);
    this.#startHash = hashWorld(world);
    this.#timeline = new Timeline(
      { world, snapshot: () => snapshotWorld(world), restore: (bytes) => restoreWorld(world, bytes) },
      (step) => {
        for (let index = 0; index < names.length; index++) values[names[index]] = this.#inputs.at(step, index);
        stepWorld(world, systems);
      },
    );
  }

  /** The step that the world is at, counted from the recording's start. */
  get position(): number {
    return this.#timeline.position;
  }

  /** How many steps are recorded. */
  get length(): number {
    return this.#inputs.length;
  }

  /**
   * Plays and records a step, and drops whatever was recorded after the present one. An input that is left out has its
   * initial value; true is 1, and false 0.
   */
  step(input: { readonly [Name in keyof Input]?: number | boolean } = {}): void {
    refuseUnknownKeys('input', input, this.#names);
    const values = this.#names.map((name) => {
      const value = input[name] ?? this.#input.initial[name];
      // JSON has no -0.
      return typeof value === 'boolean' || Number.isFinite(value) ? +value + 0 : refuse(name, 'a finite number', value);
    });
    this.#timeline.advance(this.#inputs, () => this.#inputs.push(values));
  }

  /** Goes back or on to a recorded step. One step on is a plain step, with its events. */
  seek(step: number): void {
    this.#timeline.seek(step, this.length);
  }

  /** The steps up to the present one, as text. It serves as a saved game and as a replay. */
  save(): string {
    const runs: number[][] = [];
    for (let step = 0; step < this.position; step++) {
      const values = this.#names.map((_, index) => this.#inputs.at(step, index));
      const last = runs.at(-1);
      if (last && values.every((value, index) => value === last[index + 1])) last[0]++;
      else runs.push([1, ...values]);
    }
    const hashes = { start: this.#startHash, end: hashWorld(this.world) };
    return JSON.stringify({ format: FORMAT, version: VERSION, ...hashes, inputs: this.#names, runs });
  }

  /**
   * Takes the steps of a text from `save` in place of its own, and plays to their end. The world must have started as
   * that one did. Unless it also ends as that one did, this throws a `ReplayError` and changes nothing.
   */
  load(text: string): void {
    const file = parseFile(text);
    if (file.start !== this.#startHash) throw new ReplayError('The recording starts from another world than this one');
    const inputs = new Inputs(this.#names.length);
    for (const [steps, ...given] of file.runs) {
      // An input that the game has gained since has its initial value.
      const values = this.#names.map((name) => given[file.inputs.indexOf(name)] ?? this.#input.initial[name]);
      for (let step = 0; step < steps; step++) inputs.push(values);
    }

    const before = [this.#inputs, this.position] as const;
    try {
      this.#replace(inputs, inputs.length);
      if (hashWorld(this.world) === file.end) return;
      throw new ReplayError(
        'The recording does not end as it did: the systems or the file have changed, or the world was changed outside a step',
      );
    } catch (error) {
      this.#replace(...before);
      throw error;
    }
  }

  #replace(inputs: Inputs, step: number): void {
    this.seek(0);
    this.#timeline.forgetAfter(0);
    this.#inputs = inputs;
    this.seek(step);
  }
}

function parseFile(text: string): RecordingFile {
  let file: Partial<RecordingFile> | null = null;
  try {
    file = JSON.parse(text) as Partial<RecordingFile> | null;
  } catch {
    // It is refused below.
  }
  if (file?.format !== FORMAT) throw new ReplayError('This is not a Brickyard recording, or only part of one');
  const { version, inputs, runs } = file;
  if (version !== VERSION) throw new ReplayError(`The recording has version ${quote(version)}; this Brickyard reads 1`);
  const isRun = (run: unknown): boolean =>
    Array.isArray(run) && run.every(Number.isFinite) && Number.isInteger(run[0]) && run[0] > 0;
  if (!Array.isArray(inputs) || !Array.isArray(runs) || !runs.every(isRun)) {
    throw new ReplayError('The recording is damaged: its inputs cannot be read');
  }
  const steps = (runs as RecordingFile['runs']).reduce((sum, [count]) => sum + count, 0);
  if (steps > MOST_STEPS) throw new ReplayError(`The recording is longer than ${MOST_STEPS} steps`);
  return file as RecordingFile;
}
