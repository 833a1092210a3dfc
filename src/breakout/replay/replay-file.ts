import * as v from 'valibot';
import { textOf } from '../../level/decode-text.ts';
import { LIMITS } from '../level/limits.ts';
import { COLLISION_NAMES } from '../level/names.ts';
import { inspectLevel, JSON_LIMITS } from '../level/parse.ts';
import { Faults } from '../../level/problem.ts';
import { readJson } from '../../level/read-json.ts';
import { printable, quote } from '../../text/words.ts';
import { hashText } from '../../math/hash.ts';
import { collisionSystem } from '../world/collision.ts';
import { Game } from '../game.ts';
import { resolveOptions } from '../options.ts';
import { DIFFICULTIES, RULES_VERSION, TUNINGS, type Tuning } from '../rules/tuning.ts';
import { STATUSES } from '../rules/game-world.ts';
import { Run } from './run.ts';

const FORMAT = 'brickyard-replay';
const VERSION = 1;
/** A hand-made file could otherwise ask for speeds, sizes or swarms that take for ever to play. */
const MOST_SCALE = 10;

const tuningNumber = (name: string): v.GenericSchema<number> =>
  /(Ball|Bat|ballSpeed|batWidth|boostSpeed|SpeedUp)$/.test(name)
    ? v.pipe(v.number(), v.minValue(name === 'mostSpeedUp' ? 0 : 1 / MOST_SCALE), v.maxValue(MOST_SCALE))
    : v.pipe(v.number(), v.minValue(0), v.maxValue(10_000));

const REPLAY = v.object({
  rules: v.number(),
  level: v.unknown(),
  seed: v.number(),
  hz: v.number(),
  collision: v.picklist(COLLISION_NAMES),
  difficulty: v.picklist(DIFFICULTIES),
  lives: v.number(),
  // A number that was added after a replay was made is 0 in it.
  tuning: v.object(
    Object.fromEntries(Object.keys(TUNINGS.normal).map((name) => [name, v.optional(tuningNumber(name), 0)])),
  ),
  inputs: v.string(),
  result: v.object({ steps: v.number(), status: v.picklist(STATUSES), score: v.number(), hash: v.string() }),
});

/** A replay that cannot be trusted. The message says why. */
export class ReplayError extends Error {
  override readonly name = 'ReplayError';
}

/** A run up to its present step, as the text of a file that holds all that decided it. */
export function writeReplay(run: Run): string {
  const { game, tape, position } = run;
  const { seed, hz, difficulty, lives, tuning } = game.options;
  const system = collisionSystem(game.options.collision);
  const collision = COLLISION_NAMES.find((name) => collisionSystem(name) === system);
  if (!collision) throw new ReplayError('A replay cannot hold a collision system of your own');
  const body = {
    format: FORMAT,
    version: VERSION,
    rules: RULES_VERSION,
    seed,
    hz,
    collision,
    difficulty,
    lives,
    result: { steps: position, status: game.status, score: game.score, hash: game.hash() },
    tuning,
    level: game.level,
    inputs: tape.toText(position),
  };
  return `${JSON.stringify({ ...body, checksum: checksumOf(body) })}\n`;
}

/** Plays a replay to its end, and returns that run. Throws a `ReplayError` unless it ends just as the file says. */
export function readReplay(source: string | Uint8Array): Run {
  const file = checkFile(parseFile(source));
  const run = startRun(file);
  run.seek(run.length);
  const { game } = run;
  const found = { steps: run.position, status: game.status, score: game.score, hash: game.hash() };
  for (const name of ['status', 'score', 'steps', 'hash'] as const) {
    if (found[name] === file.result[name]) continue;
    throw new ReplayError(
      `The replay says ${name} ${quote(file.result[name])}, but its inputs give ${quote(found[name])}`,
    );
  }
  if (run.position < run.length) throw new ReplayError('The replay has inputs after the end of its game');
  return run;
}

function parseFile(source: string | Uint8Array): Record<string, unknown> {
  if (source.length > LIMITS.bytes) throw new ReplayError('The file is larger than 16 MiB, which is the limit');
  const text = textOf(source);
  const faults = new Faults();
  const value = readJson(text, JSON_LIMITS, faults) as Record<string, unknown> | null | undefined;
  if (faults.hasError && text.includes(FORMAT)) throw damaged(faults.list[0].message);
  if (value?.format !== FORMAT) throw new ReplayError('This is not a Brickyard replay');
  return value;
}

function checkFile({ checksum, ...body }: Record<string, unknown>): v.InferOutput<typeof REPLAY> {
  if (Number(quote(body.version)) > VERSION || Number(quote(body.rules)) > RULES_VERSION) {
    throw new ReplayError('The replay was made by a newer Brickyard than this one');
  }
  if (checksum !== checksumOf(body)) throw damaged('its checksum is wrong, so it has been changed since it was saved');
  const result = v.safeParse(REPLAY, body, { abortEarly: true });
  if (!result.success) throw damaged(`${v.getDotPath(result.issues[0])} is missing, or not what it can be`);
  return result.output;
}

function startRun(file: v.InferOutput<typeof REPLAY>): Run {
  const { level, problems } = inspectLevel(typeof file.level === 'object' ? (file.level ?? {}) : {});
  if (!level) throw damaged(`in its level, ${problems[0].message}`);
  try {
    const run = new Run(new Game(level, { ...resolveOptions(level, file), tuning: file.tuning as Tuning }));
    run.tape.read(file.inputs);
    return run;
  } catch (error) {
    throw error instanceof RangeError ? damaged(error.message) : error;
  }
}

/** Over the values and not their spelling, so that a file may be indented or have its keys sorted. */
function checksumOf(body: object): string {
  const sorted = (_key: string, value: unknown): unknown =>
    typeof value === 'object' && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)))
      : value;
  return hashText(JSON.stringify(body, sorted));
}

function damaged(reason: string): ReplayError {
  return new ReplayError(`The replay is damaged: ${printable(reason)}`);
}
