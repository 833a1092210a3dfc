import type { TileStyle } from '../breakout/world/style.ts';

/** The game's colours: glazed bricks in a yard at night. */
export const PALETTE = {
  night: '#0e1220',
  field: '#171d31',
  cream: '#fff3dc',
  wall: '#4d5675',
  ember: '#ff7a4d',
  gold: '#ffc24b',
  leaf: '#8fd16a',
  teal: '#35c7b5',
  sky: '#55a7ff',
  violet: '#a385ff',
  rose: '#ff6f9f',
  red: '#f0483e',
  steel: '#a9b6cc',
} as const;

/** A plain brick's colour, by its hits left less one. */
const BY_HITS = [
  PALETTE.ember,
  PALETTE.gold,
  PALETTE.leaf,
  PALETTE.teal,
  PALETTE.sky,
  PALETTE.violet,
  PALETTE.rose,
  PALETTE.steel,
  PALETTE.cream,
];

const BY_KIND: Readonly<Record<string, string>> = {
  wall: PALETTE.wall,
  armoured: PALETTE.steel,
  explosive: PALETTE.red,
  healing: PALETTE.rose,
  growing: PALETTE.leaf,
};

/** A tile's colour as `#rrggbb`: its own, or else its kind's, or else that of its hits left. */
export function colorOf(style: TileStyle, hits: number): string {
  return style.color ?? BY_KIND[style.kind] ?? BY_HITS[Math.max(hits, 1) - 1];
}
