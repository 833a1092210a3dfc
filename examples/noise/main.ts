import { PixelBuffer, Random } from 'brickyard';
import { createApp, PixelLayer } from 'brickyard/web';

const screen = new PixelBuffer(256, 240);
const random = new Random(1);

function fillWithNoise(): void {
  for (let y = 0; y < screen.height; y++) {
    for (let x = 0; x < screen.width; x++) screen.pixel(x, y, Math.floor(random.next() * 0x1000000));
  }
  screen.rectangle({ x: 62, y: 106, width: 132, height: 28 }, '#0e1220');
  screen.text('NO SIGNAL', 75, 113, '#fff3dc', { scale: 2 });
}

void createApp({
  width: screen.width,
  height: screen.height,
  pixelSize: 4,
  stretch: 'pixel',
  maxFps: 30,
  actions: { quit: ['Escape'] },
  create(app) {
    app.add(new PixelLayer(screen), 'pixels');
    return { update: () => !app.input.pressed('quit'), draw: fillWithNoise, destroy: () => location.assign('../') };
  },
});
