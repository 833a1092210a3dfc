import type { Bindings } from '../input/actions.ts';
import type { Projection } from '../math/projection.ts';
import type { Scaling } from '../math/scaling.ts';
import type { Color } from '../picture/color.ts';
import type { Moment } from '../render/drawable.ts';
import { checkOptions, suggest } from '../text/spelling.ts';

/** What a game does each frame, and at its end. */
export interface Hooks {
  /** One step, of so many seconds. Return false to quit. */
  update?(seconds: number): unknown;
  /** Called once a frame, after its steps. */
  draw?(moment: Moment): void;
  /** Called when the app is asked to end. Return false to go on. */
  destroy?(): unknown;
}

/** All that makes an app, but for its `create`. */
export interface AppSettings<Action extends string = string> extends Scaling {
  /** The element to fill. By default, the window. Within a parent, the app hears keys only while it has the focus. */
  readonly parent?: HTMLElement;
  /** What a screen reader calls the picture. */
  readonly title?: string;
  /** A colour, or `'transparent'`. Black by default. */
  readonly background?: Color;
  /** Steps a second. Without it, each frame is one step that is as long as the frame. */
  readonly hz?: number;
  /** Draws no more frames a second than this. */
  readonly maxFps?: number;
  /** Goes to the full screen at the first click or key, which is the soonest that browsers allow. */
  readonly fullScreen?: boolean;
  /** How the world lies on the screen. By default a world unit is a logical pixel. */
  readonly projection?: Projection;
  readonly actions?: Bindings<Action>;
  /**
   * Whether Shift+D and Shift+U switch the `debug` and `ui` layers. By default each does unless an action uses its
   * letter. Set it to false in a game for players.
   */
  readonly debugKeys?: boolean;
}

export const SCALING_OPTIONS = ['width', 'height', 'pixelSize', 'stretch', 'aspect', 'wholeNumbers'];
const OPTIONS = [
  ...SCALING_OPTIONS,
  ...'parent title background hz maxFps fullScreen projection actions debugKeys create'.split(' '),
];
const CHOICES = { stretch: ['none', 'smooth', 'pixel'], aspect: ['ignore', 'keep', 'keep-width', 'keep-height'] };

export function checkSettings(settings: AppSettings): void {
  checkOptions('An app', settings, OPTIONS);
  for (const name of ['width', 'height', 'pixelSize', 'hz', 'maxFps'] as const) {
    const value = settings[name];
    if (value !== undefined && !(Number.isFinite(value) && value > 0)) {
      throw new RangeError(`An app's ${name} must be a number above 0, not ${value}`);
    }
  }
  if ((settings.width === undefined) !== (settings.height === undefined)) {
    throw new RangeError('An app needs both a width and a height, or neither');
  }
  for (const name of ['stretch', 'aspect'] as const) {
    const value = settings[name];
    if (value !== undefined && !CHOICES[name].includes(value)) {
      const hint = suggest(value, CHOICES[name]);
      throw new RangeError(`An app's ${name} must be one of ${CHOICES[name].join(', ')}, not "${value}"${hint}`);
    }
  }
}

/** Only functions are looked at, since the hooks may be an object that holds the game's state too. */
export function checkHooks(hooks: Hooks): void {
  const functions = Object.entries(hooks).filter(([, value]) => typeof value === 'function');
  const missing = ['update', 'draw', 'destroy'].filter((name) => !(name in hooks));
  checkOptions('What create returns', Object.fromEntries(functions), missing);
}
