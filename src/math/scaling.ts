/** How a game's logical pixels are laid on the room that the page gives it. */
export interface Scaling {
  /** The logical size. Without one, the game is as large as its room, and is not stretched. */
  readonly width?: number;
  readonly height?: number;
  /** CSS pixels to a logical one. A stretched game may be smaller than this to fit, and never larger. */
  readonly pixelSize?: number;
  /**
   * `smooth`, the default, draws at the display's resolution; `pixel` draws at the logical size and enlarges that
   * picture; `none` keeps `pixelSize` whatever the room.
   */
  readonly stretch?: 'none' | 'smooth' | 'pixel';
  /**
   * `keep`, the default, leaves bars; `ignore` distorts; `keep-width` and `keep-height` hold that side and let the
   * view grow along the other.
   */
  readonly aspect?: 'ignore' | 'keep' | 'keep-width' | 'keep-height';
  /** Gives each logical pixel a whole number of the display's, where the room has at least one for each. */
  readonly wholeNumbers?: boolean;
}

/** A scaling worked out for one room. */
export interface Fit {
  /** The view, in logical pixels. */
  readonly width: number;
  readonly height: number;
  /** Where the picture lies in the room, in CSS pixels. */
  readonly box: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
  /** How many pixels are drawn. */
  readonly canvasWidth: number;
  readonly canvasHeight: number;
}

/** Fits a game into a room of so many CSS pixels, on a display with `ratio` pixels of its own to each. */
export function fitScreen(scaling: Scaling, roomWidth: number, roomHeight: number, ratio: number): Fit {
  const { pixelSize, stretch = 'smooth', aspect = 'keep', wholeNumbers } = scaling;
  // From here on, lengths are in the display's pixels, so that the picture's edges fall between them.
  const across = Math.max(Math.round(roomWidth * ratio), 1);
  const down = Math.max(Math.round(roomHeight * ratio), 1);
  const natural = (pixelSize ?? 1) * ratio;
  let { width = across / natural, height = down / natural } = scaling;

  const settle = (scale: number): number => {
    const capped = stretch === 'none' ? natural : Math.min(scale, pixelSize ? natural : scale);
    return wholeNumbers && capped >= 1 ? Math.floor(capped + 1e-9) : capped;
  };
  const scaleX = settle(aspect === 'ignore' ? across / width : Math.min(across / width, down / height));
  const scaleY = aspect === 'ignore' ? settle(down / height) : scaleX;
  if (aspect === 'keep-width') height = Math.max(height, down / scaleY);
  if (aspect === 'keep-height') width = Math.max(width, across / scaleX);
  if (stretch === 'pixel') [width, height] = [width, height].map((side) => Math.max(Math.floor(side + 1e-9), 1));

  const shownWidth = Math.max(Math.round(width * scaleX), 1);
  const shownHeight = Math.max(Math.round(height * scaleY), 1);
  return {
    width,
    height,
    box: {
      x: Math.floor((across - shownWidth) / 2) / ratio,
      y: Math.floor((down - shownHeight) / 2) / ratio,
      width: shownWidth / ratio,
      height: shownHeight / ratio,
    },
    canvasWidth: stretch === 'pixel' ? width : shownWidth,
    canvasHeight: stretch === 'pixel' ? height : shownHeight,
  };
}
