import { refuse } from '../text/refuse.ts';
import { BOX_CHECKS, type BoxMatchers } from './boxes/checks.ts';
import { BoxScene } from './boxes/scene.ts';
import { CHECKS, type SceneMatchers, summarise, type MatchResult } from './checks.ts';
import { type ReportOptions, report } from './report.ts';
import { Scene } from './scene.ts';
import { requireKnown } from './words.ts';

type AllMatchers<Result = void> = SceneMatchers<Result> & BoxMatchers<Result>;
type Check = (scene: unknown, ...rest: unknown[]) => MatchResult;

// Vitest's assertions extend this global interface of Jest's, so the matchers are typed in both with no import of either.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends AllMatchers<R> {}
  }
}

/** A matcher in the form that `expect.extend` takes. */
type Matcher = (
  this: { readonly currentTestName?: string },
  received: unknown,
  ...expected: unknown[]
) => { pass: boolean; message: () => string };

/** The matchers for `expect.extend`, with an SVG of each failure on request. */
export function createMatchers(options: ReportOptions = {}): Record<keyof SceneMatchers | keyof BoxMatchers, Matcher> {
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
export function expectScene(scene: BoxScene, options?: ReportOptions): BoxMatchers & { not: BoxMatchers };
export function expectScene(scene: Scene, options?: ReportOptions): SceneMatchers & { not: SceneMatchers };
export function expectScene(scene: Scene | BoxScene, options: ReportOptions = {}): AllMatchers & { not: AllMatchers } {
  requireKnown(options, ['savePicture']);
  const expecting = (pass: boolean): AllMatchers =>
    mapChecks((name) => (...expected: unknown[]) => {
      const result = judge(name, scene, expected);
      if (result.pass !== pass) throw new Error(report(name, summarise(result), result.sceneState(), options));
    });
  return { ...expecting(true), not: expecting(false) };
}

function mapChecks<Value>(make: (name: keyof AllMatchers) => Value): Record<keyof AllMatchers, Value> {
  const names = Object.keys({ ...CHECKS, ...BOX_CHECKS }) as (keyof AllMatchers)[];
  return Object.fromEntries(names.map((name) => [name, make(name)])) as Record<keyof AllMatchers, Value>;
}

function judge(name: keyof AllMatchers, received: unknown, expected: unknown[]): MatchResult {
  const checks = received instanceof Scene ? CHECKS : received instanceof BoxScene ? BOX_CHECKS : {};
  const check = (checks as Partial<Record<string, Check>>)[name];
  if (check) return check(received, ...expected);
  if (received instanceof Scene) throw new RangeError(`${name} is for a box scene, not a scene of balls`);
  if (received instanceof BoxScene) throw new RangeError(`${name} is for a scene of balls, not a box scene`);
  return refuse(`The subject of ${name}`, 'a scene', received);
}
