// With no GPU, one frame of the game costs a tenth of a second. So a page under test runs all of its code in every
// frame, but the calls that would put pixels on a canvas do nothing until a test asks to see them.

/** Runs in the page, before its own scripts. */
export function drawOnlyOnRequest() {
  const drawing = { everyFrame: false, requests: 0, calls: 0 };
  window.drawing = drawing;
  const gl = WebGL2RenderingContext.prototype;
  for (const name of ['clear', 'drawArrays', 'drawArraysInstanced', 'drawElements', 'drawElementsInstanced']) {
    const draw = gl[name];
    gl[name] = function (...given) {
      // What is drawn into a texture may be drawn only once, and so is never skipped.
      if (!drawing.everyFrame && !drawing.requests && !this.getParameter(gl.DRAW_FRAMEBUFFER_BINDING)) return;
      drawing.calls++;
      draw.apply(this, given);
    };
  }
}

/** Brings each canvas of a page up to date. It keeps that picture until the next time. */
export async function drawOneFrame(page) {
  await Promise.all(page.frames().map((frame) => frame.evaluate(awaitDrawing)));
}

async function awaitDrawing() {
  const { drawing } = window;
  if (!drawing || drawing.everyFrame) return;
  const before = drawing.calls;
  drawing.requests++;
  // An app with a cap on its frame rate sits some frames out.
  for (let frame = 0; frame < 8 && drawing.calls === before; frame++) await new Promise(requestAnimationFrame);
  drawing.requests--;
}

/** Has a page draw as it does for a player, until it is left. For tests that read pixels by other means than `look`. */
export function drawEveryFrame(page) {
  return page.evaluate(() => void Object.assign(window.drawing ?? {}, { everyFrame: true }));
}
