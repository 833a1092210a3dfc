import { PixelBuffer } from 'brickyard';
import { type App, PixelLayer } from 'brickyard/web';
import type { Bricklayer } from './bricklayer.ts';

const [CREAM, GOLD, NIGHT] = ['#fff3dc', '#ffc24b', '#0e1220'];
/** Each with the pixel that its middle is over. */
const LABELS = { 'frames, tint': 56, flip: 152, part: 224, size: 254, turn: 286 };

/** Words and a speech bubble, drawn pixel by pixel over the world. */
export function addCaptions(app: App, bricklayer: Bricklayer): void {
  const screen = new PixelBuffer(320, 192);
  const layer = app.add(new PixelLayer(screen), 'pixels');
  const bubbles = { walking: drawBubble('Click to plant'), running: drawBubble('Make way!') };

  app.ticked.listen(() => {
    layer.x = (app.width - screen.width) / 2;
    layer.y = (app.height - screen.height) / 2;
    screen.clear();
    screen.mode = 'alpha';
    for (const [label, middle] of Object.entries(LABELS)) screen.text(label, middle - label.length * 3, 26, CREAM);
    screen.text('warp', 244, 86, CREAM);
    screen.rectangle({ x: 0, y: 176, width: 320, height: 16 }, NIGHT, { alpha: 0.8 });
    screen.line({ x: 0, y: 176 }, { x: 319, y: 176 }, GOLD, { alpha: 0.5 });
    screen.text('Arrows walk. Tap one twice to run.', 58, 181, GOLD);

    const bubble = bricklayer.isRunning ? bubbles.running : bubbles.walking;
    screen.mode = 'mask';
    screen.sprite(bubble, bricklayer.x * 16 - bubble.width / 2, 106);
  });
}

function drawBubble(text: string): PixelBuffer {
  const bubble = new PixelBuffer(text.length * 6 + 13, 19);
  const middle = bubble.width / 2;
  for (const x of [7, bubble.width - 8]) bubble.circle({ x, y: 7 }, 7, CREAM);
  bubble.rectangle({ x: 7, y: 0, width: bubble.width - 14, height: 15 }, CREAM);
  bubble.triangle(
    [
      { x: middle - 3, y: 15 },
      { x: middle + 3, y: 15 },
      { x: middle, y: 18 },
    ],
    CREAM,
  );
  bubble.text(text, 7, 4, NIGHT);
  return bubble;
}
