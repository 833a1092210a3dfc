import type { PowerUpName } from '../breakout/level/names.ts';
import type { Brick } from './legend.ts';

/** What a character of a set becomes. One that has no equal here says what it `was`, for the warning. */
export interface Meaning<Value> {
  readonly becomes: Value;
  readonly was?: string;
}

/** Our palette's nearest to each of LBreakout's red, orange, green, blue, yellow, magenta, white and grey. */
const COLORS = {
  d: '#f0483e',
  e: '#ff7a4d',
  f: '#8fd16a',
  g: '#55a7ff',
  h: '#ffc24b',
  i: '#a385ff',
  j: '#fff3dc',
  k: '#a9b6cc',
};

export const BRICKS: Readonly<Record<string, Meaning<Brick> | undefined>> = {
  E: { becomes: { kind: 'wall' } },
  '#': { becomes: { kind: 'armoured' } },
  '@': { becomes: { kind: 'armoured' }, was: 'armour with a random rebound' },
  a: { becomes: { hits: 1 } },
  b: { becomes: { hits: 2 } },
  c: { becomes: { hits: 3 } },
  v: { becomes: { kind: 'hidden', hits: 4 } },
  x: { becomes: { kind: 'healing', hits: 1 }, was: 'a brick that heals from 1 hit up to 3' },
  y: { becomes: { kind: 'healing', hits: 2 }, was: 'a brick that heals from 2 hits up to 3' },
  z: { becomes: { kind: 'healing', hits: 3 } },
  '*': { becomes: { kind: 'explosive' } },
  '!': { becomes: { kind: 'growing' } },
  ...Object.fromEntries(Object.entries(COLORS).map(([letter, color]) => [letter, { becomes: { color } }])),
  // The capitals are the same bricks, grown during play.
  ...Object.fromEntries(
    Object.entries(COLORS)
      .filter(([letter]) => letter >= 'f')
      .map(([letter, color]) => [letter.toUpperCase(), { becomes: { color } }]),
  ),
};

export const BONUSES: Readonly<Record<string, Meaning<PowerUpName> | undefined>> = {
  0: { becomes: 'points', was: '200 points' },
  1: { becomes: 'points', was: '500 points' },
  2: { becomes: 'points' },
  3: { becomes: 'points', was: '2,000 points' },
  4: { becomes: 'points', was: '5,000 points' },
  5: { becomes: 'points', was: '10,000 points' },
  '+': { becomes: 'wide' },
  '-': { becomes: 'narrow' },
  s: { becomes: 'sticky' },
  p: { becomes: 'gun' },
  b: { becomes: 'multiball' },
  l: { becomes: 'life' },
  w: { becomes: 'floor' },
  m: { becomes: 'piercing' },
  '*': { becomes: 'explosive' },
  '>': { becomes: 'fast' },
  '<': { becomes: 'slow' },
  '?': { becomes: 'random' },
  '}': { becomes: 'magnet' },
  g: { becomes: 'points', was: 'a gold shower' },
  j: { becomes: 'magnet', was: 'a joker' },
  '&': { becomes: 'points', was: 'more time' },
  '!': { becomes: 'random', was: 'a reset of all bonuses' },
  // What hinders the bat narrows it, and what makes the ball hard to follow speeds it up.
  f: { becomes: 'narrow', was: 'a frozen bat' },
  '~': { becomes: 'narrow', was: 'a ghost bat' },
  '{': { becomes: 'narrow', was: 'a magnet for bad bonuses' },
  c: { becomes: 'fast', was: 'a chaotic ball' },
  d: { becomes: 'fast', was: 'darkness' },
  W: { becomes: 'slow', was: 'a weak ball' },
};
