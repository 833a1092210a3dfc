import type { Thing } from '../breakout/mods/mod.ts';
import type { Part } from '../breakout/mods/rulebook.ts';
import { PALETTE } from '../picture/palette.ts';
import { pageMods } from './page-mods.ts';

const SVG = 'http://www.w3.org/2000/svg';
/** In an icon's box of 100: the width of its lines, and of the edge that rounds its filled shapes. */
const [LINE, EDGE] = [14, 6];
/** For a power-up that brings none. */
const PLAIN_ICON = 'M50 20l30 30-30 30-30-30z';

const BUTTON_ICONS: Readonly<Record<string, string | undefined>> = {
  rewind: 'M46 26v48L13 50zM84 26v48L51 50z',
  pause: 'M27 22h14v56H27zM59 22h14v56H59z',
  play: 'M30 20v60l50-30z',
};

function pathsOf(icon: Thing['icon'] = PLAIN_ICON): { fill: string; stroke: string } {
  return typeof icon === 'string' ? { fill: icon, stroke: '' } : { fill: '', stroke: '', ...icon };
}

export function colorOfPart({ color }: Pick<Part, 'color'>): string {
  return color ?? PALETTE.cream;
}

/** A button's or a power-up's icon as an element, in the colour of the text around it. */
export function icon(name: string): SVGElement {
  return iconElement(BUTTON_ICONS[name] ?? pageMods.rulebook.powerUp(name).icon);
}

export function iconElement(icon: Thing['icon']): SVGElement {
  const make = (tag: string, attributes: Record<string, string | number>): SVGElement => {
    const made = document.createElementNS(SVG, tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
    return made;
  };
  const { fill, stroke } = pathsOf(icon);
  const look = { stroke: 'currentColor', 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };
  const svg = make('svg', { class: 'icon', viewBox: '0 0 100 100', 'aria-hidden': 'true', ...look });
  svg.append(
    make('path', { d: fill, fill: 'currentColor', 'stroke-width': EDGE }),
    make('path', { d: stroke, fill: 'none', 'stroke-width': LINE }),
  );
  return svg;
}

/** Draws an icon in a box of 100. On a brick it has a dark rim, to stand out on any colour; otherwise it is white. */
export function drawIcon(pen: CanvasRenderingContext2D, icon: Thing['icon'], isOnBrick: boolean): void {
  const { fill, stroke } = pathsOf(icon);
  const trace = (path: string, width: number): void => {
    pen.lineWidth = width;
    pen.stroke(new Path2D(path));
  };
  pen.lineCap = pen.lineJoin = 'round';
  pen.strokeStyle = '#20142a8c';
  if (isOnBrick) trace(fill, 9);
  if (isOnBrick) trace(stroke, LINE + 7);
  pen.strokeStyle = pen.fillStyle = isOnBrick ? '#fffaf0' : '#fff';
  pen.fill(new Path2D(fill));
  if (!isOnBrick) trace(fill, EDGE);
  trace(stroke, isOnBrick ? LINE - 2 : LINE);
}
