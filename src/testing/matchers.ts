import { refuse } from '../text/refuse.ts';
import { CHECKS, type SceneMatchers, summarise, type MatchResult } from './checks.ts';
import { type ReportOptions, report } from './report.ts';
import { Scene } from './scene.ts';
import { requireKnown } from './words.ts';

// Vitest's assertions extend this global interface of Jest's, so the matchers are typed in both with no import of either.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends SceneMatchers<R> {}
  }
}

/** A matcher in the form that `expect.extend` takes. */
type Matcher = (
  this: { readonly currentTestName?: string },
  received: unknown,
  ...expected: unknown[]
) => { pass: boolean; message: () => string };

/** The matchers for `expect.extend`, with an SVG of each failure on request. */
export function createMatchers(options: ReportOptions = {}): Record<keyof SceneMatchers, Matcher> {
  requireKnown(options, ['savePicture']);
  return mapChecks(
    (name): Matcher =>
      function (received, ...expected) {
        const result = judge(name, received, expected);
        // A runner asks for the message only when the expectation has failed.
        const message = (): string =>
          report(this.currentTestName ?? name, summarise(result), result.sceneState(), options);
        return { pass: result.pass, message };
      },
  );
}

/** The matchers, for `expect.extend(matchers)`. Importing anything from here gives `expect` their types. */
export const matchers = createMatchers();

/** The same matchers for any other runner, such as `node:test`: one that fails throws an `Error`. */
export function expectScene(scene: Scene, options: ReportOptions = {}): SceneMatchers & { not: SceneMatchers } {
  requireKnown(options, ['savePicture']);
  const expecting = (pass: boolean): SceneMatchers =>
    mapChecks((name) => (...expected: unknown[]) => {
      const result = judge(name, scene, expected);
      if (result.pass !== pass) throw new Error(report(name, summarise(result), result.sceneState(), options));
    });
  return { ...expecting(true), not: expecting(false) };
}

function mapChecks<Value>(make: (name: keyof SceneMatchers) => Value): Record<keyof SceneMatchers, Value> {
  const names = Object.keys(CHECKS) as (keyof SceneMatchers)[];
  return Object.fromEntries(names.map((name) => [name, make(name)])) as Record<keyof SceneMatchers, Value>;
}

function judge(name: keyof SceneMatchers, received: unknown, expected: unknown[]): MatchResult {
  if (!(received instanceof Scene)) refuse(`The subject of ${name}`, 'a scene', received);
  return (CHECKS[name] as (scene: Scene, ...rest: unknown[]) => MatchResult)(received, ...expected);
}
