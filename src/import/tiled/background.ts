import { quote } from '../../text/words.ts';
import type { Part } from './part.ts';

/** A layer that covers this share of the map is more likely a backdrop than a wall of bricks. */
const FULL = 0.9;
const MOST_LISTED = 10;

/** `bricks` has how many bricks each layer gave, and `cells` is the size of the map. */
export function warnOfBackground(bricks: ReadonlyMap<Part, number>, cells: number): void {
  const layers = [...bricks.keys()].filter((layer) => bricks.get(layer) !== 0 || layer.text('type') === 'tilelayer');
  const full = layers.find((layer) => layer.text('type') === 'tilelayer' && (bricks.get(layer) ?? 0) >= FULL * cells);
  // A map's only layer is its bricks, however many it has.
  if (!full || layers.length < 2) return;
  const others = layers.filter((layer) => layer !== full).map((layer) => quote(layer.text('name')));
  full.warn(
    `the layer ${quote(full.text('name'))} fills the map with bricks; if it is a background, hide it in Tiled, ` +
      `or give --layer one of the others: ${others.slice(0, MOST_LISTED).join(', ')}`,
  );
}
