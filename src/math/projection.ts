import type { Rectangle, Vector } from './vector.ts';

/** How the world lies on the screen: where one unit along each of its axes goes, in pixels. */
export interface Projection {
  readonly xAxis: Readonly<Vector>;
  readonly yAxis: Readonly<Vector>;
}

/** The world seen from above, with a world unit so many pixels wide and high. */
export function topDown(unitWidth: number, unitHeight: number = unitWidth): Projection {
  return { xAxis: { x: unitWidth, y: 0 }, yAxis: { x: 0, y: unitHeight } };
}

/** The world seen from a corner, with a world unit's square a diamond so many pixels wide and high. */
export function isometric(unitWidth: number, unitHeight: number = unitWidth / 2): Projection {
  return { xAxis: { x: unitWidth / 2, y: unitHeight / 2 }, yAxis: { x: -unitWidth / 2, y: unitHeight / 2 } };
}

export function toPixels({ xAxis, yAxis }: Projection, { x, y }: Vector): Vector {
  return { x: xAxis.x * x + yAxis.x * y, y: xAxis.y * x + yAxis.y * y };
}

export function fromPixels({ xAxis, yAxis }: Projection, { x, y }: Vector): Vector {
  const area = xAxis.x * yAxis.y - xAxis.y * yAxis.x;
  return { x: (x * yAxis.y - y * yAxis.x) / area, y: (y * xAxis.x - x * xAxis.y) / area };
}

/** The least rectangle of pixels that holds a rectangle of the world. */
export function pixelBounds(projection: Projection, { x, y, width, height }: Rectangle): Rectangle {
  const { xAxis, yAxis } = projection;
  const centre = toPixels(projection, { x: x + width / 2, y: y + height / 2 });
  const across = Math.abs(xAxis.x) * width + Math.abs(yAxis.x) * height;
  const down = Math.abs(xAxis.y) * width + Math.abs(yAxis.y) * height;
  return { x: centre.x - across / 2, y: centre.y - down / 2, width: across, height: down };
}
