// Measures a suite by the faults that it finds: see "How good the suites are" in docs/testing.md.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Command } from 'commander';
import { bundleOf, ENDLESS } from './bundle.ts';
import { type Mutant, mutantsOf } from './mutants.ts';
import type { AnySystem, Sample } from './sample.ts';
import { type Check, SUBJECTS, type Subject } from './subjects.ts';

const OUTCOMES = ['fails a case', 'never ends', 'equivalent', 'different but correct', 'missed'] as const;

interface Result {
  readonly outcome: (typeof OUTCOMES)[number];
  /** The case that it failed, or else its line and the first sample in which it differs. */
  readonly where: string;
}

const command = new Command('npm run mutate --')
  .argument('[systems...]', `any of ${SUBJECTS.map(({ system }) => system).join(', ')}; all by default`)
  .option('--survivors', 'run only the mutants that the last run missed, or did not have')
  .parse();
const unknown = command.args.find((name) => !SUBJECTS.some(({ system }) => system === name));
if (unknown) command.error(`error: there is no system named ${JSON.stringify(unknown)}`, { exitCode: 2 });

for (const subject of SUBJECTS) {
  if (command.args.length > 0 && !command.args.includes(subject.system)) continue;
  const results = Object.entries(await measure(subject, command.opts().survivors === true));
  const withOutcome = (wanted: string): typeof results => results.filter(([, { outcome }]) => outcome === wanted);
  const tally = OUTCOMES.map((outcome) => `${outcome} ${withOutcome(outcome).length}`);
  console.log(`${subject.system}: ${results.length} mutants; ${tally.join(', ')}`);
  for (const [name, { where }] of withOutcome('missed')) console.log(`  ${name}\n    ${where}`);
  if (withOutcome('missed').length > 0) process.exitCode = 1;
}

/** Each mutant's result, by its name. They are also stored, to be read and to speed the next run. */
async function measure(subject: Subject, onlySurvivors: boolean): Promise<Record<string, Result>> {
  const path = `node_modules/.cache/mutate/${subject.system}.json`;
  const last: Record<string, Result | undefined> = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const { code, load } = await bundleOf(subject);
  const original = load(code);
  const checks = [...subject.checks];
  const unsound = findFailure(checks, original);
  if (unsound) throw new Error(`${subject.system} itself fails "${unsound.where}"`);
  const corpus = subject.corpus().map((sample) => comparerOf(sample, original, subject.tolerance));

  function compare({ name, line }: Mutant, system: AnySystem): Result {
    const index = corpus.findIndex((agrees) => !agrees(system));
    if (index < 0) return { outcome: 'equivalent', where: line };
    return { outcome: subject.correct?.[name] ? 'different but correct' : 'missed', where: `sample ${index}: ${line}` };
  }

  const save = (all: object): void => writeFileSync(path, JSON.stringify(all, undefined, 1));
  mkdirSync(dirname(path), { recursive: true });
  const results: Record<string, Result> = {};
  for (const mutant of mutantsOf(code, subject.except)) {
    const known = last[mutant.name];
    if (onlySurvivors && known && known.outcome !== 'missed') results[mutant.name] = known;
    else {
      moveToFront(checks, known?.where);
      const system = load(mutant.code);
      const result = findFailure(checks, system, 0, subject.firstChecks) ?? compare(mutant, system);
      const differs = result.outcome === 'missed' || result.outcome === 'different but correct';
      results[mutant.name] = (differs && findFailure(checks, system, subject.firstChecks ?? checks.length)) || result;
      // So that `--survivors` can finish a run that was stopped.
      if (result.outcome !== 'fails a case') save({ ...last, ...results });
    }
  }
  save(results);
  return results;
}

/** Stops at the first case that fails, which the next mutant then meets first: neighbours tend to fail alike. */
function findFailure(checks: Check[], system: AnySystem, from = 0, to = checks.length): Result | undefined {
  for (const { name, run } of checks.slice(from, to)) {
    const reason = run(system);
    if (reason === undefined) continue;
    moveToFront(checks, name);
    return { outcome: reason.includes(ENDLESS) ? 'never ends' : 'fails a case', where: name };
  }
  return undefined;
}

function moveToFront(checks: Check[], name: string | undefined): void {
  const index = checks.findIndex((check) => check.name === name);
  if (index > 0) checks.unshift(...checks.splice(index, 1));
}

/** A test of whether a system does in a sample what the original does. */
function comparerOf(
  { scene, neighbours }: Sample,
  original: AnySystem,
  tolerance: number,
): (system: AnySystem) => boolean {
  const expected = scene(original);
  return (system) => {
    let found: number[];
    try {
      found = scene(system);
    } catch {
      return false;
    }
    const isSameAs = (other: number[]): boolean =>
      found.length === other.length && found.every((it, index) => Math.abs(it - other[index]) <= tolerance);
    return isSameAs(expected) || neighbours.some((neighbour) => isSameAs(neighbour(original)));
  };
}
