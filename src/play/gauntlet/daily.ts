import { dayOf, type Gauntlet, PERKS } from '../../gauntlet/index.ts';

/** In UTC, so that it is the same day for everyone. */
export function today(): string {
  return new Date().toISOString().slice(0, 10);
}

/** The day whose run this is, if any. A run with the day's seed and fewer perks would have other offers, and is not. */
export function dayOfRun({ seed, unlocked }: Gauntlet): string | undefined {
  return unlocked.length === PERKS.length ? dayOf(seed) : undefined;
}

export function titleOfRun(gauntlet: Gauntlet): string {
  const day = dayOfRun(gauntlet);
  if (!day) return 'Gauntlet';
  return `Daily, ${new Date(day).toLocaleDateString('en', { month: 'short', day: 'numeric', timeZone: 'UTC' })}`;
}
