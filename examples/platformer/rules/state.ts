import { defineEvent, defineResource, type TileWorld } from 'brickyard';

/** What the player does in a step. A recording keeps these numbers, and so can play a run again. */
export const Input = defineResource('input', { move: 0, jump: 0, drop: 0 });

export const Progress = defineResource('progress', { coins: 0, coinsLeft: 0, isHurt: 0, isHome: 0 });

/** These tell the picture and the sound what has happened, at `x` and `y`. */
export const CoinEvent = defineEvent('coin', {});
export const OpenEvent = defineEvent('open', {});
export const HootEvent = defineEvent('hoot', {});
export const HurtEvent = defineEvent('hurt', {});
export const HomeEvent = defineEvent('home', {});

export function isOver(world: TileWorld): boolean {
  const { isHurt, isHome } = world.resource(Progress);
  return Boolean(isHurt || isHome);
}
