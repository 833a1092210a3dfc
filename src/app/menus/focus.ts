export type Direction = 'Up' | 'Down' | 'Left' | 'Right';

const STOPS =
  'button:enabled, a[href], input:enabled:not([type=radio]), input[type=radio]:checked, select, textarea, [tabindex="0"]';

/** The places where the focus can rest, in order. */
export function stopsIn(root: HTMLElement): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(STOPS)].filter((stop) => stop.getClientRects().length > 0);
}

/** Moves the focus to the nearest stop in a direction. Up and down wrap around. */
export function moveFocus(root: HTMLElement, direction: Direction): void {
  const stops = stopsIn(root);
  const active = stops.find((stop) => stop === document.activeElement);
  if (!active) return stops[0]?.focus();

  const from = boxOf(active);
  const sign = direction === 'Down' || direction === 'Right' ? 1 : -1;
  const isVertical = direction === 'Up' || direction === 'Down';
  let best = isVertical ? stops.at(sign > 0 ? 0 : -1) : undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const stop of stops) {
    const to = boxOf(stop);
    const gapX = Math.max(to.left - from.right, from.left - to.right);
    const gapY = Math.max(to.top - from.bottom, from.top - to.bottom);
    const [ahead, aside] = isVertical ? [gapY, gapX] : [gapX, gapY];
    const isThatWay = ahead > -4 && (isVertical ? to.top - from.top : to.left - from.left) * sign > 0;
    if (!isThatWay || (!isVertical && aside > 0)) continue;
    // The nearest row wins, and within it the stop that is most in line.
    const distance = ahead * 100 + Math.max(aside, 0) + Math.abs(to.left - from.left) / 10;
    if (distance < least) [best, least] = [stop, distance];
  }
  best?.focus();
}

/** Turns the slider or the choice that has the focus. False if it is on neither. */
export function adjustFocused(direction: Direction): boolean {
  const input = document.activeElement;
  if (!(input instanceof HTMLInputElement) || direction === 'Up' || direction === 'Down') return false;
  const sign = direction === 'Right' ? 1 : -1;
  if (input.type === 'range') {
    input.stepUp(sign);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  } else if (input.type === 'radio') {
    const radios = [...document.getElementsByName(input.name)];
    const next = radios[(radios.indexOf(input) + sign + radios.length) % radios.length];
    next.focus();
    next.click();
  } else return false;
  return true;
}

/** A setting's whole row counts as its place. */
function boxOf(stop: HTMLElement): DOMRect {
  return (stop.closest('.by-setting') ?? stop).getBoundingClientRect();
}
