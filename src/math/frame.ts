import type { Rectangle, Vector } from './vector.ts';

/** How the world lies on the screen: where one unit along each of its axes goes, in pixels. */
export interface Frame {
  readonly xAxis: Readonly<Vector>;
  readonly yAxis: Readonly<Vector>;
}

/** The world seen from above, with a tile so many pixels wide and high. */
export function topDown(tileWidth: number, tileHeight: number = tileWidth): Frame {
  return { xAxis: { x: tileWidth, y: 0 }, yAxis: { x: 0, y: tileHeight } };
}

/** The world seen from a corner, with a tile a diamond so many pixels wide and high. */
export function isometric(tileWidth: number, tileHeight: number = tileWidth / 2): Frame {
  return { xAxis: { x: tileWidth / 2, y: tileHeight / 2 }, yAxis: { x: -tileWidth / 2, y: tileHeight / 2 } };
}

export function toPixels({ xAxis, yAxis }: Frame, { x, y }: Vector): Vector {
  return { x: xAxis.x * x + yAxis.x * y, y: xAxis.y * x + yAxis.y * y };
}

export function fromPixels({ xAxis, yAxis }: Frame, { x, y }: Vector): Vector {
  const area = xAxis.x * yAxis.y - xAxis.y * yAxis.x;
  return { x: (x * yAxis.y - y * yAxis.x) / area, y: (y * xAxis.x - x * xAxis.y) / area };
}

/** The least rectangle of pixels that holds a rectangle of the world. */
export function pixelBounds(frame: Frame, { x, y, width, height }: Rectangle): Rectangle {
  const { xAxis, yAxis } = frame;
  const centre = toPixels(frame, { x: x + width / 2, y: y + height / 2 });
  const across = Math.abs(xAxis.x) * width + Math.abs(yAxis.x) * height;
  const down = Math.abs(xAxis.y) * width + Math.abs(yAxis.y) * height;
  return { x: centre.x - across / 2, y: centre.y - down / 2, width: across, height: down };
}
