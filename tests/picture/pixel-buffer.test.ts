import { PixelBuffer, pixelsToPng } from 'brickyard';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';

fc.configureGlobal({ seed: 1 });
const WHITE = 0xffffff;
const places = fc.integer({ min: -10, max: 25 });
const points = fc.record({ x: places, y: places });
const shifted = ({ x, y }, by) => ({ x: x + by, y: y + by });
/** Any drawing, as a function that makes it so many pixels down and to the right. */
const drawings = fc
  .tuple(fc.nat(4), points, points, points, fc.nat(12), fc.boolean())
  .map(([kind, one, two, three, size, outline]) => (buffer, by, alpha) => {
    const [a, b, c] = [one, two, three].map((point) => shifted(point, by));
    [
      () => buffer.line(a, b, WHITE, { alpha }),
      () => buffer.rectangle({ ...a, width: size, height: two.y }, WHITE, { alpha, outline }),
      () => buffer.circle(a, size, WHITE, { alpha, outline }),
      () => buffer.triangle([a, b, c], WHITE, { alpha, outline }),
      () => buffer.text('Ag\n?', a.x, a.y, WHITE, { alpha, scale: 1 + (size % 3) }),
    ][kind]();
  });

function drawn(width, height, draw) {
  const buffer = new PixelBuffer(width, height);
  draw(buffer);
  return buffer;
}

const rowsOf = (buffer) =>
  Array.from({ length: buffer.height }, (_, y) =>
    Array.from({ length: buffer.width }, (_, x) => (buffer.alphaAt(x, y) > 0 ? '#' : '.')).join(''),
  );
const picture = (width, height, draw) => rowsOf(drawn(width, height, draw)).join(' ');

test('a pixel is stored as red, green, blue and alpha, where its place rounds down to', () => {
  const buffer = drawn(2, 1, (it) => it.pixel(1.9, 0.9, '#ff8001', 0.2));
  expect([...buffer.data]).toEqual([0, 0, 0, 0, 255, 128, 1, 51]);
  expect([buffer.colorAt(1, 0), buffer.alphaAt(1, 0)]).toEqual([0xff8001, 0.2]);
});

test('a pixel outside is dropped, and never wraps to another row', () => {
  const outside = [
    [-0.5, 1],
    [2, 0],
    [0, 2],
    [0, -1],
    [Number.NaN, 0],
  ];
  expect(picture(2, 2, (it) => outside.forEach(([x, y]) => it.pixel(x, y, WHITE)))).toBe('.. ..');
  expect(drawn(2, 2, (it) => it.clear(WHITE)).colorAt(2, 0)).toBe(0);
});

test('clear fills with a colour, or with nothing', () => {
  const buffer = drawn(2, 1, (it) => it.clear('#123'));
  expect([...buffer.data]).toEqual([17, 34, 51, 255, 17, 34, 51, 255]);
  buffer.clear();
  expect(buffer.data.some(Boolean)).toBe(false);
});

test.each([
  ['normal', [255, 0, 0, 51], [0, 0, 0, 0]],
  ['mask', [0, 0, 255, 255], [0, 0, 255, 255]],
  ['alpha', [51, 0, 204, 255], [0, 0, 255, 255]],
])('in %s mode, a sprite of solid, faint and clear pixels goes over blue', (mode, faint, clear) => {
  const sprite = drawn(3, 1, (it) => [1, 0.2].forEach((alpha, x) => it.pixel(x, 0, 0xff0000, alpha)));
  const buffer = Object.assign(
    drawn(3, 1, (it) => it.clear(0x0000ff)),
    { mode },
  );
  buffer.sprite(sprite, 0, 0);
  expect([...buffer.data]).toEqual([255, 0, 0, 255, ...faint, ...clear]);
});

test('a colour that is blended over nothing is not darkened', () => {
  const buffer = Object.assign(new PixelBuffer(1, 1), { mode: 'alpha' });
  buffer.pixel(0, 0, 0xff8000, 0.2);
  expect([...buffer.data]).toEqual([255, 128, 0, 51]);
});

test('shapes are filled, or outlined', () => {
  const corners = [
    { x: 0, y: 0 },
    { x: 4, y: 4 },
    { x: 0, y: 4 },
  ];
  const area = { x: 1, y: 0, width: 4, height: 3 };
  const both = (height, draw) => [false, true].map((outline) => picture(5, height, (it) => draw(it, { outline })));
  expect(both(4, (it, options) => it.rectangle(area, WHITE, options))).toEqual([
    '.#### .#### .#### .....',
    '.#### .#..# .#### .....',
  ]);
  expect(both(5, (it, options) => it.circle({ x: 2, y: 2 }, 2, WHITE, options))).toEqual([
    '.###. ##### ##### ##### .###.',
    '.###. #...# #...# #...# .###.',
  ]);
  expect(both(5, (it, options) => it.triangle(corners, WHITE, options))).toEqual([
    '#.... ##... ###.. ####. #####',
    '#.... ##... #.#.. #..#. #####',
  ]);
});

test('a line has both its ends and one pixel a step, whichever way it is drawn', () => {
  fc.assert(
    fc.property(points, points, (one, other) => {
      const [from, to] = [shifted(one, 10), shifted(other, 10)];
      const buffer = drawn(36, 36, (it) => it.line(from, to, WHITE));
      const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
      expect([buffer.alphaAt(from.x, from.y), buffer.alphaAt(to.x, to.y)]).toEqual([1, 1]);
      expect(rowsOf(buffer).join().match(/#/g)).toHaveLength(steps + 1);
      expect(rowsOf(drawn(36, 36, (it) => it.line(to, from, WHITE)))).toEqual(rowsOf(buffer));
    }),
  );
});

test('a triangle, however thin, has its corners and no empty row, in any order', () => {
  fc.assert(
    fc.property(points, points, points, (...given) => {
      const corners = given.map((point) => shifted(point, 10));
      const buffer = drawn(36, 36, (it) => it.triangle(corners, WHITE));
      const heights = corners.map(({ y }) => y);
      for (const { x, y } of corners) expect(buffer.alphaAt(x, y)).toBe(1);
      expect(rowsOf(buffer).filter((row) => row.includes('#'))).toHaveLength(
        Math.max(...heights) - Math.min(...heights) + 1,
      );
      expect(rowsOf(drawn(36, 36, (it) => it.triangle(corners.toReversed(), WHITE)))).toEqual(rowsOf(buffer));
    }),
  );
});

test('what crosses the edge is cut off, and is otherwise the same', () => {
  fc.assert(
    fc.property(drawings, (draw) => {
      const whole = rowsOf(drawn(80, 80, (it) => draw(it, 32, 1)));
      expect(rowsOf(drawn(16, 16, (it) => draw(it, 0, 1)))).toEqual(
        whole.slice(32, 48).map((row) => row.slice(32, 48)),
      );
    }),
    { numRuns: 300 },
  );
});

test('no shape blends a pixel twice', () => {
  fc.assert(
    fc.property(drawings, (draw) => {
      const buffer = Object.assign(new PixelBuffer(24, 24), { mode: 'alpha' });
      draw(buffer, 0, 0.2);
      expect(buffer.data.filter((byte, index) => index % 4 === 3 && byte !== 0 && byte !== 51)).toHaveLength(0);
    }),
  );
});

test('a shape far larger than the buffer costs only the pixels in it', () => {
  const far = 1e12;
  expect(picture(3, 3, (it) => it.line({ x: -far, y: -far }, { x: far, y: far }, WHITE))).toBe('#.. .#. ..#');
  expect(picture(2, 2, (it) => it.circle({ x: 0, y: 0 }, far, WHITE))).toBe('## ##');
  expect(picture(2, 2, (it) => it.rectangle({ x: 1, y: 0, width: Infinity, height: Infinity }, WHITE))).toBe('.# .#');
});

test('each ASCII character has a glyph of its own, and any other is one box', () => {
  const glyphOf = (text) => picture(12, 9, (it) => it.text(text, 0, 0, WHITE));
  const glyphs = Array.from({ length: 95 }, (_, index) => glyphOf(String.fromCharCode(32 + index)));
  expect(new Set([...glyphs, glyphOf('é')]).size).toBe(96);
  expect(glyphOf('🧱')).toBe(glyphOf('é'));
  expect(picture(11, 7, (it) => it.text('TL', 0, 0, WHITE))).toBe(`#####.#.... ${'..#...#.... '.repeat(5)}..#...#####`);
});

test('a part of a sprite is flipped and scaled, even from the buffer itself', () => {
  const sprite = drawn(3, 2, (it) => it.pixel(1, 0, WHITE));
  const part = { x: 1, y: 0, width: 2, height: 2 };
  expect(picture(2, 2, (it) => it.sprite(sprite, 0, 0, { part, flipX: true }))).toBe('.# ..');
  expect(picture(4, 4, (it) => it.sprite(sprite, 0, 0, { part, flipY: true, scale: 2 }))).toBe('.... .... ##.. ##..');
  sprite.sprite(sprite, 1, 0);
  expect(rowsOf(sprite)).toEqual(['..#', '...']);
});

test('a bad size, colour or part is refused in words', () => {
  const buffer = new PixelBuffer(4, 4);
  expect(() => new PixelBuffer(2.5, 0)).toThrow('not 2.5 by 0');
  expect(() => buffer.pixel(0, 0, 'red')).toThrow('"red" is not a colour');
  expect(() => buffer.sprite(buffer, 0, 0, { part: { x: 3, y: 0, width: 2, height: 2 } })).toThrow(
    'has no 2 by 2 at 3, 0',
  );
});

test('a buffer becomes a PNG with the same bytes', () => {
  const buffer = drawn(9, 9, (it) => it.circle({ x: 4, y: 4 }, 3, '#f80', { alpha: 0.5 }));
  expect([...decode(pixelsToPng(buffer)).data]).toEqual([...buffer.data]);
});
