import type { GameEvent } from 'brickyard';
import type { Club } from './club.ts';
import type { CourseView } from './course-view.ts';

const PLAIN_SOUNDS = ['break', 'bump', 'splash', 'sink'] as const;
const CONFETTI = ['#ffc24b', '#ff6f9f', '#55a7ff', '#fff3dc'];
const wantsLessMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** Gives an event its sound and its particles. `speed` is the ball's. */
export function showEvent(
  { app, assets, mixer }: Club,
  { particles }: CourseView,
  { type, x, y }: GameEvent,
  speed: number,
): void {
  const [square, disc] = assets.sheet.frames(0, 0, 2);
  const pan = (app.camera.toScreen({ x, y }).x / app.width) * 2 - 1;
  if (type === 'bounce')
    mixer.play(assets.bounce, { pan, volume: Math.min(0.15 + speed / 14, 1), pitch: 0.9 + speed / 50 });
  if (type === 'putt') mixer.play(assets.putt, { volume: 0.35 + speed / 32, pitch: 1.12 - speed / 76 });
  for (const name of PLAIN_SOUNDS) if (type === name) mixer.play(assets[name], { pan });
  if ((type === 'break' || type === 'bump') && !wantsLessMotion.matches) app.camera.shake(5);

  const burst = { x, y, sprite: square, count: 24, speed: 4, size: 0.22, life: 0.7 };
  if (type === 'break') particles.emit({ ...burst, width: 1, height: 1, spin: 8, tint: '#c98f4a' });
  if (type === 'splash') particles.emit({ ...burst, sprite: disc, speed: 2.5, endSize: 0.05, tint: '#d6ecff' });
  if (type === 'sink') for (const tint of CONFETTI) particles.emit({ ...burst, spin: 9, life: 1.4, tint });
}
