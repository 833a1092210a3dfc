import { refuse, refuseName } from '../../text/refuse.ts';
import type { MatchResult } from '../checks.ts';
import { distanceBetween } from '../solids.ts';
import { figure, pair, requireKnown, requireNumbers } from '../words.ts';
import { nameSides, SIDES, TOUCH } from './geometry.ts';
import { type BodyState, checkMoverGuarantees, type MoverGuarantee } from './rules.ts';
import type { BoxScene } from './scene.ts';

/** Which body a matcher means, and how near is near enough. */
interface BodyOptions {
  /** Its index in the scene's `entities`. 0 by default. */
  readonly body?: number;
  /** 0.000001 by default. */
  readonly within?: number;
}

/** What can be expected of a box scene. */
export interface BoxMatchers<Result = void> {
  /** A body's centre is here. */
  toBeAt(x: number, y: number, options?: BodyOptions): Result;
  /** A body has this velocity. */
  toHaveVelocity(vx: number, vy: number, options?: BodyOptions): Result;
  /** These sides of a body, and no others, were stopped in the last step. */
  toBeTouching(sides: readonly ('left' | 'right' | 'top' | 'bottom')[], options?: Pick<BodyOptions, 'body'>): Result;
  /** Every step so far kept the rules that hold for all movers, and these guarantees. */
  toHaveKeptTheRules(guarantees?: readonly MoverGuarantee[]): Result;
}

/** The matchers' judgements, apart from any test runner. */
export const BOX_CHECKS: {
  readonly [Name in keyof BoxMatchers]: (scene: BoxScene, ...rest: Parameters<BoxMatchers[Name]>) => MatchResult;
} = {
  toBeAt(scene, x, y, options) {
    requireNumbers({ x, y });
    return checkBody(scene, options, `be at ${pair(x, y)}`, (body, within) => {
      const distance = distanceBetween(body, { x, y });
      return [distance <= within, `it is at ${pair(body.x, body.y)}, ${figure(distance)} away`];
    });
  },

  toHaveVelocity(scene, vx, vy, options) {
    requireNumbers({ vx, vy });
    return checkBody(scene, options, `have velocity ${pair(vx, vy)}`, (body, within) => [
      distanceBetween({ x: body.vx, y: body.vy }, { x: vx, y: vy }) <= within,
      `it has ${pair(body.vx, body.vy)}`,
    ]);
  },

  toBeTouching(scene, sides, options) {
    if (!Array.isArray(sides)) refuse('sides', 'a list of any of left, right, top, bottom', sides);
    const names = SIDES.map(({ name }) => name);
    for (const side of sides) if (!names.includes(side)) refuseName('side', side, names);
    const named = SIDES.filter(({ name }) => sides.includes(name));
    const bits = named.reduce((sum, { bit }) => sum + bit, 0);
    return checkBody(scene, options, `be touching with ${nameSides(bits)}`, ({ touching }) => [
      touching === bits,
      `it is touching with ${nameSides(touching)}`,
    ]);
  },

  toHaveKeptTheRules(scene, guarantees) {
    const violation = scene.firstViolation(checkMoverGuarantees(guarantees));
    return {
      pass: !violation,
      subject: 'the bodies',
      expected: 'have kept the rules',
      found: violation ? `in step ${violation.sceneState.step} ${violation.fault}` : 'they have',
      sceneState: () => violation?.sceneState ?? scene.sceneState(),
    };
  },
};

function checkBody(
  scene: BoxScene,
  options: BodyOptions = {},
  expected: string,
  judge: (body: BodyState, within: number) => [pass: boolean, found: string],
): MatchResult {
  requireKnown(options, ['body', 'within']);
  const { body = 0, within = TOUCH } = options;
  requireNumbers({ within });
  const [pass, found] = judge(scene.body(body), within);
  return { pass, subject: `body ${body}`, expected, found, sceneState: () => scene.sceneState(body) };
}
