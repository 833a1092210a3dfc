import type { GridShape } from '../ecs/grid.ts';
import { READ_TABLE } from './data-texture.ts';

/**
 * Draws a whole grid on one quad. Sprites go by number from 1. `uBodies` holds each cell's tint and body, and `uMarks`
 * its other four sprites, so that a change to one does not upload the other.
 */
export const TILE_SHADER = {
  vertex: /* glsl */ `
    uniform vec2 uGrid, uCell;
    in vec2 aPosition;
    out vec2 vCell;

    void main() {
      vCell = aPosition * uGrid;
      gl_Position = vec4(toClip(vCell * uCell), 0.0, 1.0);
    }`,
  fragment: /* glsl */ `
    uniform sampler2D uSheet, uBodies, uMarks;
    uniform vec2 uGrid, uCell, uSheetGrid;
    in vec2 vCell;
    out vec4 color;
    ${READ_TABLE}
    // Sampling by a level of detail of our own, and inside the sprite, leaves no lines between tiles at any zoom.
    vec4 spriteAt(float code, vec2 within, float shrink) {
      float index = round(code * 255.0) - 1.0;
      if (index < 0.0 || within != clamp(within, 0.0, 1.0)) return vec4(0.0);
      vec2 texels = vec2(textureSize(uSheet, 0)) / uSheetGrid;
      float detail = clamp(log2(shrink * texels.y) - 0.3, 0.0, log2(texels.y));
      vec2 inset = min(exp2(ceil(detail)) * 0.5 / texels, 0.5);
      float row = floor((index + 0.5) / uSheetGrid.x);
      vec2 corner = vec2(index - row * uSheetGrid.x, row);
      return textureLod(uSheet, (corner + clamp(within, inset, 1.0 - inset)) / uSheetGrid, detail);
    }

    vec4 over(vec4 front, vec4 back) { return front + back * (1.0 - front.a); }

    void main() {
      // Lengths are in squares: the cell's shorter side is 1.
      vec2 size = uCell / min(uCell.x, uCell.y);
      float shrink = max(length(dFdx(vCell * size)), length(dFdy(vCell * size)));
      vec2 cell = clamp(floor(vCell), vec2(0.0), uGrid - 1.0);
      vec2 within = clamp(vCell - cell, 0.0, 1.0);
      highp int index = int(cell.y * uGrid.x + cell.x);
      vec4 first = entryOf(uBodies, index);
      vec4 second = entryOf(uMarks, index);

      vec2 point = within * size;
      vec2 sliced = min(point, 0.5) + clamp(point - size + 0.5, 0.0, 0.5);
      color = spriteAt(first.a, sliced, shrink) * vec4(first.rgb, 1.0);
      color = over(spriteAt(second.r, sliced, shrink), color);
      color = over(spriteAt(second.g, within, shrink), color);

      bool isPair = second.b > 0.0 && second.a > 0.0;
      float markSize = isPair ? min(size.x * 0.6, 1.0) : 1.0;
      vec2 centred = (point - size / 2.0) / markSize + 0.5;
      vec2 apart = vec2(isPair ? 0.33 : 0.0, 0.0);
      color = over(spriteAt(second.b, centred + apart, shrink / markSize), color);
      color = over(spriteAt(second.a, centred - apart, shrink / markSize), color);
    }`,
};

/** What the vertex shader needs to lay its quad over a grid. */
export function gridUniforms({ columns, rows, cellWidth, cellHeight }: GridShape): Record<string, object> {
  return { uGrid: pair(columns, rows), uCell: pair(cellWidth, cellHeight) };
}

export function pair(x: number, y: number): object {
  return { type: 'vec2<f32>', value: new Float32Array([x, y]) };
}
