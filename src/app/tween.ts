import { checkOptions, suggest } from '../text/spelling.ts';
import type { App } from './app.ts';

const EASINGS = {
  linear: (time: number) => time,
  in: (time: number) => time * time * time,
  out: (time: number) => 1 - (1 - time) ** 3,
  'in-out': (time: number) => time * time * (3 - 2 * time),
  /** Overshoots, and swings to rest. */
  spring: (time: number) => 1 - (1 - time) ** 3 * Math.cos(time * 3 * Math.PI),
};

/** How long a tween takes, and how it gathers and loses speed. */
export interface TweenOptions {
  readonly seconds: number;
  /** `out` by default. */
  readonly easing?: keyof typeof EASINGS;
  readonly onDone?: () => void;
}

/** For each object, how to stop the tween that is moving each of its numbers. */
const running = new WeakMap<object, Map<string, () => void>>();

/** Eases an object's numbers to new values in game time, taking over from any tween of the same ones. Returns a stop. */
export function tween<Key extends string>(
  app: Pick<App, 'ticked'>,
  target: Record<NoInfer<Key>, number>,
  to: Record<Key, number>,
  options: TweenOptions,
): () => void {
  checkOptions('A tween', options, ['seconds', 'easing', 'onDone']);
  const { seconds, easing = 'out', onDone } = options;
  if (!(easing in EASINGS))
    throw new RangeError(`There is no easing "${easing}"${suggest(easing, Object.keys(EASINGS))}`);
  const keys = Object.keys(to) as Key[];
  const from = keys.map((key) => target[key]);
  let age = 0;
  const stop = app.ticked.listen((moment) => {
    age += moment.seconds;
    const isDone = age >= seconds;
    keys.forEach((key, index) => {
      if (stops.get(key) !== stop) return;
      target[key] = isDone ? to[key] : from[index] + (to[key] - from[index]) * EASINGS[easing](age / seconds);
    });
    if (!isDone) return;
    stop();
    if (keys.some((key) => stops.get(key) === stop)) onDone?.();
  });
  const stops = running.get(target) ?? new Map<string, () => void>();
  running.set(target, stops);
  for (const key of keys) stops.set(key, stop);
  return stop;
}
