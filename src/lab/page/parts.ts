import type { Playhead } from '../playhead.ts';

export function part(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

export function followMotionSetting(lab: Playhead): void {
  const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const heed = (): void => void (lab.isAnimated = !lessMotion.matches);
  heed();
  lessMotion.addEventListener('change', heed);
}

/** Has a button take the visitor to a heading. */
export function addJump(button: HTMLElement, heading: HTMLElement): void {
  button.addEventListener('click', () => {
    heading.focus();
    heading.scrollIntoView();
  });
}
