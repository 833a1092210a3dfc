import { Autopilot } from '../autopilot/autopilot.ts';
import { createGame } from '../game.ts';
import type { Level } from '../level/level.ts';
import { type ModOptions, rulebookOf } from '../mods/built-in.ts';
import { checkShape, ModError } from '../mods/define-mod.ts';
import type { Mod, Pen } from '../mods/mod.ts';

const [SECONDS, STEPS_A_FRAME] = [20, 6];

/**
 * Throws a `ModError` for the faults that a game with no picture would hide: drawing that throws or changes the
 * world, and a game that goes differently each time.
 */
export function vetMods(level: Level, options?: ModOptions): void {
  const rulebook = rulebookOf(options);
  const inPlay = rulebook.modsInPlay(level);
  if (inPlay.length === 0) return;
  const [first, second, drawn] = [false, false, true].map((draws) => play(level, rulebook.mods, draws));
  const names = inPlay.map(({ name }) => `"${name}"`).join(' or ');
  if (first !== second) {
    throw new ModError(
      `With the mod ${names} the same inputs give another game, so saves and replays would fail. Use world.random and not Math.random, and keep state in components and resources.`,
    );
  }
  if (first !== drawn) throw new ModError(`The mod ${names} changes the world while it draws`);
}

function play(level: Level, mods: readonly Mod[], draws: boolean): string {
  const game = createGame(level, { mods });
  const { world } = game;
  const autopilot = new Autopilot(game);
  const pen: Pen = { draw: checkShape, placesOf: (component) => world.store(component) };
  while (game.status === 'playing' && world.steps < SECONDS * world.hz) {
    game.step(autopilot.next());
    if (draws && world.steps % STEPS_A_FRAME === 0)
      for (const it of world.rulebook.parts) if (it.mod) it.draw?.(world, pen);
  }
  return game.hash();
}
