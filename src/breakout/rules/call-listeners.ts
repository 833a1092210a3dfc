import { ModError } from '../mods/define-mod.ts';
import type { GameWorld } from './game-world.ts';

/** Far more than a chain through the largest level makes. */
const MOST_EVENTS = 2_000_000;

/**
 * Hands the new events to the bricks, power-ups and mods that listen for them, and then those that these have added.
 * Each listener hears all of a round before the next does. Stored games rely on that order.
 */
export function callListeners(world: GameWorld): void {
  const { events, handled, styles, effects, listeners } = world;
  while (handled.listeners < events.count) {
    const from = handled.listeners;
    const to = events.count;
    handled.listeners = to;
    if (to > MOST_EVENTS) throw new ModError(`A mod answers each "${events.at(from).type}" with another, without end`);
    // In most steps all events are bounces, which few listen for.
    let firstOther = from;
    while (firstOther < to && events.at(firstOther).type === 'bounce') firstOther++;
    for (let at = 0; at < listeners.length; at++) {
      const { type, kind, powerUp, run } = listeners[at];
      const first = type === 'bounce' ? from : firstOther;
      if (first === to || (powerUp !== undefined && effects[powerUp] === 0)) continue;
      for (let index = first; index < to; index++) {
        const event = events.at(index);
        if (event.type === type && (kind === undefined || styles[event.style].kind === kind)) run(world, event);
      }
    }
  }
}
