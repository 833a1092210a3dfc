import type { FollowMode } from 'brickyard';
import type { SaveFormat } from 'brickyard/web';
import { HOLES } from './holes.ts';

export interface Round {
  /** The strokes taken at each hole that is done. */
  readonly card: readonly number[];
  /** A snapshot of the hole in play, in Base64; empty at its start. */
  readonly snapshot: string;
  /** A round in which a stroke was taken back sets no record. */
  readonly hasUndone?: boolean;
}

export interface Settings {
  readonly view: 'top-down' | 'isometric';
  readonly camera: FollowMode;
  readonly volume: number;
}

export const NEW_ROUND: Round = { card: [], snapshot: '' };
export const CAMERAS: Record<FollowMode, string> = { simple: 'Locked', lazy: 'Lazy', edge: 'Edge', screens: 'Screens' };

/** Its slots are `playing` and `best`. */
export const ROUND_FORMAT: SaveFormat<Round> = {
  name: 'brickyard.golf.rounds',
  version: 2,
  // How a format grows: a round of version 1 is its card alone, and goes on from the next tee.
  migrations: { 1: (card: number[]) => ({ card, snapshot: '' }) },
  check(stored) {
    const { card, snapshot, hasUndone } = stored as Round;
    const isCard = Array.isArray(card) && card.length <= HOLES.length && card.every(Number.isInteger);
    if (!isCard || typeof snapshot !== 'string') throw new Error('it is not a round of golf');
    return { card, snapshot, hasUndone };
  },
};

export const DEFAULT_SETTINGS: Settings = { view: 'top-down', camera: 'lazy', volume: 0.8 };

export const SETTINGS_FORMAT: SaveFormat<Settings> = {
  name: 'brickyard.golf.settings',
  version: 1,
  check(stored) {
    const { view, camera, volume } = stored as Settings;
    const isSound =
      ['top-down', 'isometric'].includes(view) && Object.hasOwn(CAMERAS, camera) && volume >= 0 && volume <= 1;
    if (!isSound) throw new Error('these are not its settings');
    return { view, camera, volume };
  },
};

export const toBase64 = (bytes: Uint8Array): string => btoa(String.fromCharCode(...bytes));
export const fromBase64 = (text: string): Uint8Array => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
