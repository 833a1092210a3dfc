import { READ_TABLE } from '../render/data-texture.ts';

/**
 * Draws a map's shapes on one quad. `uCells` holds each cell's index into `uTiles`. That has two entries for each tile:
 * its colour and shape, and then the heights of its floor or, for the shape `none`, its area.
 */
export const MAP_FRAGMENT = /* glsl */ `
  uniform sampler2D uCells, uTiles;
  uniform vec2 uGrid;
  in vec2 vCell;
  out vec4 color;

  const int TYPED = 0, SOLID = 1, ONE_WAY = 2, SLOPE = 3, UNSEEN = 4;
  /** In cells. */
  const float RIM = 0.1, PLANK = 0.25;

  struct Tile { vec3 color; int shape; vec2 heights; vec4 area; };

  ${READ_TABLE}
  Tile tileAt(vec2 cell) {
    vec4 code = round(entryOf(uCells, int(cell.y * uGrid.x + cell.x)) * 255.0);
    highp int index = int(code.b * 256.0 + code.a) * 2;
    vec4 look = entryOf(uTiles, index);
    vec4 shares = entryOf(uTiles, index + 1);
    return Tile(look.rgb, int(round(look.a * 255.0)), shares.ba, shares);
  }

  void main() {
    vec2 pixel = fwidth(vCell);
    vec2 cell = clamp(floor(vCell), vec2(0.0), uGrid - 1.0);
    vec2 within = clamp(vCell - cell, 0.0, 1.0);
    Tile tile = tileAt(cell);
    if (tile.shape == UNSEEN) discard;

    // A faint chequer shows the cells, and that the view moves. It and the rims fade out when cells are tiny.
    float detail = 1.0 - smoothstep(0.15, 0.4, max(pixel.x, pixel.y));
    vec3 paint = tile.color * (1.0 - 0.07 * detail * mod(cell.x + cell.y, 2.0));
    float rise = tile.heights.y - tile.heights.x;
    float depth = within.y - (1.0 - tile.heights.x - rise * within.x);
    float blur = pixel.y + abs(rise) * pixel.x;
    float cover = tile.heights == vec2(1.0) ? 1.0 : clamp(depth / blur + 0.5, 0.0, 1.0);

    int above = cell.y > 0.0 ? tileAt(cell - vec2(0.0, 1.0)).shape : UNSEEN;
    bool isCovered = tile.heights == vec2(1.0) && (above == SOLID || above == SLOPE);
    vec2 inArea = step(tile.area.xy, within) * step(within, tile.area.xy + tile.area.zw);
    if (tile.shape == TYPED) cover = 0.55 * inArea.x * inArea.y;
    else if (!isCovered) paint = mix(paint, vec3(1.0), 0.3 * detail * clamp((RIM - depth) / blur + 0.5, 0.0, 1.0));
    if (tile.shape == ONE_WAY) cover = clamp((max(PLANK, blur) - depth) / blur + 0.5, 0.0, 1.0);
    color = vec4(paint, 1.0) * cover;
  }`;
