import type { System, TileWorld } from 'brickyard';

/** Any subject's system. Each is only given the kind of world that it is for. */
export type AnySystem = System<TileWorld>;

/** Runs a system in one scene, and gives what could be seen of it as numbers. */
export type Observe = (system: AnySystem) => number[];

/**
 * One scene of a corpus, and the same scene with its start moved by far less than the tolerance. Where a path meets a
 * corner exactly, the last bit decides which way it goes on, and what the original does in any of them is its behaviour.
 */
export interface Sample {
  readonly scene: Observe;
  readonly neighbours: readonly Observe[];
}
