import type { Field, Moving } from '../fields.ts';

/** One engine, set up with one field. */
export interface Simulation {
  step(): void;
  /** In the field's order, and in its units. */
  read(): Moving[];
}

export type Engine = (field: Field) => Simulation | Promise<Simulation>;

/** Starts an engine's own loop, which changes and draws a scene in each frame. */
export type Drawing = () => Promise<unknown>;

/** The scenes that are drawn: a canvas of so many pixels, a map of so many tiles, and so on. */
export const SCENE = { pixels: 512, tiles: 256, changes: 50, balls: 20_000 };

/** Balls that drift and wrap around, the same for every engine that draws them. */
export function driftingBalls(): { x: Float64Array; y: Float64Array; drift: () => void } {
  const place = (): Float64Array => Float64Array.from({ length: SCENE.balls }, () => Math.random() * SCENE.pixels);
  const [x, y] = [place(), place()];
  function drift(): void {
    for (let ball = 0; ball < x.length; ball++) {
      x[ball] = x[ball] > SCENE.pixels ? 0 : x[ball] + 0.7;
      y[ball] = y[ball] > SCENE.pixels ? 0 : y[ball] + 0.4;
    }
  }
  return { x, y, drift };
}

export function anyTile(): number {
  return Math.floor(Math.random() * SCENE.tiles);
}
