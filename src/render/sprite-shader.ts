/** Draws one instance for each sprite: any four corners, a rectangle of the sheet, and a premultiplied tint. */
export const SPRITE_SHADER = {
  vertex: /* glsl */ `
    in vec2 aPosition;
    in vec4 aTop, aBottom, aSource, aTint;
    out vec3 vWithin;
    flat out vec4 vSource, vTint;

    float crossOf(vec2 one, vec2 other) { return one.x * other.y - one.y * other.x; }

    void main() {
      vec2 point = aPosition.y < 0.5 ? (aPosition.x < 0.5 ? aTop.xy : aTop.zw) : (aPosition.x < 0.5 ? aBottom.xy : aBottom.zw);

      // Where the diagonals cross gives each corner a depth, so that a warped sprite has no crease.
      vec2 falling = aBottom.zw - aTop.xy, rising = aBottom.xy - aTop.zw, top = aTop.zw - aTop.xy;
      vec2 share = vec2(crossOf(top, rising), crossOf(top, falling)) / crossOf(falling, rising);
      bool isConvex = all(greaterThan(share, vec2(0.0))) && all(lessThan(share, vec2(1.0)));
      float along = aPosition.x == aPosition.y ? share.x : share.y;
      float weight = isConvex ? 1.0 / (aPosition.y < 0.5 ? 1.0 - along : along) : 1.0;

      vWithin = vec3(aPosition, 1.0) * weight;
      vSource = aSource;
      vTint = aTint;
      gl_Position = vec4(toClip(point), 0.0, 1.0);
    }`,
  fragment: /* glsl */ `
    uniform sampler2D uSheet;
    in vec3 vWithin;
    flat in vec4 vSource, vTint;
    out vec4 color;

    void main() {
      vec2 at = mix(vSource.xy, vSource.zw, vWithin.xy / vWithin.z);
      vec2 stepX = dFdx(at), stepY = dFdy(at);
      // Staying a sample's width inside the sprite keeps its neighbours in the sheet from bleeding in.
      vec2 inset = max(0.5 / vec2(textureSize(uSheet, 0)), 0.5 * (abs(stepX) + abs(stepY)));
      inset = min(inset, (vSource.zw - vSource.xy) / 2.0);
      color = textureGrad(uSheet, clamp(at, vSource.xy + inset, vSource.zw - inset), stepX, stepY) * vTint;
    }`,
};
