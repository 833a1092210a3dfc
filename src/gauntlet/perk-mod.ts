import { Ball, Bat, type BreakoutWorld, type Mod, type Pen } from '../breakout/mods/api.ts';
import type { Perk } from './perk.ts';

const METER = { width: 2.4, height: 0.13, gap: 0.17 };

/** A run's perks as mods. Each one's rings and meter take the next free place, so that none hides another's. */
export function modsOf(perks: readonly Perk[]): Mod[] {
  return perks.map((perk, index) => {
    const { name, color, systems, on, modifiers, onNewLife, cues = {} } = perk;
    const placeOf = (sign: keyof NonNullable<Perk['shows']>): number =>
      perks.slice(0, index).filter(({ shows }) => shows?.[sign]).length;
    const places = { balls: placeOf('balls'), bat: placeOf('bat'), meter: placeOf('meter') };
    const colored = Object.fromEntries(Object.entries(cues).map(([type, cue]) => [type, { color, ...cue }]));
    const draw = (world: BreakoutWorld, pen: Pen): void => {
      drawSigns(world, pen, perk, places);
      perk.draw?.(world, pen);
    };
    return { name, version: 1, systems, on, modifiers, onNewLife, cues: colored, draw };
  });
}

function drawSigns(world: BreakoutWorld, pen: Pen, { color, shows = {} }: Perk, places: Record<string, number>): void {
  const { balls, bats } = world;
  const isOn = (sign: typeof shows.bat): boolean => sign === true || (sign?.(world) ?? false);
  const [bat] = bats.entities;
  const [batX, batY] = [pen.placesOf(Bat).x[bat], bats.y[bat]];
  if (isOn(shows.balls)) {
    const { x, y } = pen.placesOf(Ball);
    for (const ball of balls.entities) {
      pen.draw('ring', x[ball], y[ball], { width: 2 * balls.radius[ball] + 0.5 + 0.25 * places.balls, color });
    }
  }
  if (isOn(shows.bat)) {
    const out = bats.width[bat] / 2 + 0.3 + 0.4 * places.bat;
    pen.draw('glow', batX, batY, { width: 3 * out, height: 2.6, color, alpha: 0.5 });
    for (const side of [-out, out]) pen.draw('spark', batX + side, batY, { width: 0.6, height: 1.1, color });
  }
  if (shows.meter) {
    const { width, height, gap } = METER;
    const [full, y] = [width * shows.meter(world), batY + 0.55 + gap * places.meter];
    pen.draw('square', batX, y, { width, height, color, alpha: 0.25 });
    pen.draw('square', batX - (width - full) / 2, y, { width: full, height, color });
  }
}
