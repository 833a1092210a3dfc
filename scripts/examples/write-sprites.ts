// Draws the art of examples/sprites, and packs it with its level. Run it with `npx tsx scripts/examples/write-sprites.ts`.
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { PixelBuffer, pixelsToPng, Random } from '../../src/index.ts';

const SIDE = 16;
const INKS: Readonly<Record<string, string>> = {
  k: '#241a2e',
  w: '#ffffff',
  l: '#d5d9e6',
  g: '#9aa0b8',
  y: '#ffc24b',
  o: '#d9822b',
  r: '#f0483e',
  s: '#ffcfa3',
  b: '#3f7fe0',
  n: '#2b529c',
  e: '#5fb556',
};

const BRICKLAYER = `
.....kkkkk......
....kyyywyk.....
...kyyyyywyk....
...kooooooookk..
...kkkssksskk...
....ksssksssk...
....kssssssk....
.....kssrrk.....
....krbrrbrk....
...krrbbbbrrk...
...kskbyybksk...
....kkbbbbkk....`;
const LEGS = [
  '.....kbnnbk.....\n.....kbkkbk.....\n.....kokkook....\n.....kkkkkkk....',
  '....kbbnnbbk....\n...kbbkkkkbbkk..\n...kook..koook..\n....kkk...kkkk..',
  '.....knbbnk.....\n......kbbk......\n......koook.....\n......kkkkk.....',
  '....knnbbnnk....\n...knnkkkknnkk..\n...kook..koook..\n....kkk...kkkk..',
];
const HEART = `


..kkkk....kkkk..
.krrrrk..krrrrk.
krwwrrrkkrrrrrrk
krwrrrrrrrrrrrrk
krrrrrrrrrrrrrrk
krrrrrrrrrrrrrrk
.krrrrrrrrrrrrk.
..krrrrrrrrrrk..
...krrrrrrrrk...
....krrrrrrk....
.....krrrrk.....
......krrk......
.......kk.......`;
const TROWEL = `
...............k
...........kkkkk
.......kkkkwwwk.
.....kkwwwwwlgk.
....kwwwwwwlggk.
.....kwwwwlgggk.
......kwwlgggk..
.......kkggggk..
......kgkkgggk..
....kkgk..kggk..
...kyok....kk...
..kyook.........
.kyook..........
kyook...........
kook............
.kk.............`;
const FLOWER = `





......www.......
.....wwyww......
.....wyyyw......
.....wwyww......
......www.......
.......e..ee....
...ee..e.ee.....
....ee.eee......
.....eee........
.......e........
.......e........`;

const sheet = new PixelBuffer(4 * SIDE, 4 * SIDE);

/** Draws a cell of the sheet. A picture in text starts with a line break, and has a letter of `INKS` for each pixel. */
function drawCell(column: number, row: number, picture: string | ((cell: PixelBuffer) => void)): void {
  const cell = new PixelBuffer(SIDE, SIDE);
  if (typeof picture === 'function') picture(cell);
  else {
    for (const [y, line] of picture.split('\n').slice(1).entries()) {
      for (const [x, letter] of Array.from(line).entries()) if (letter in INKS) cell.pixel(x, y, INKS[letter]);
    }
  }
  sheet.sprite(cell, column * SIDE, row * SIDE);
}

function drawBlob(cell: PixelBuffer, squash: number): void {
  const centre = { x: 7, y: 9 + squash };
  cell.circle(centre, 7, INKS.l);
  cell.circle({ x: 7, y: centre.y - 1 }, 6, INKS.w);
  cell.circle(centre, 7, INKS.k, { outline: true });
  const foot = [3, 2, 1, 0][squash];
  cell.line({ x: foot, y: 15 }, { x: 14 - foot, y: 15 }, INKS.k);
  for (const x of [5, 9]) cell.rectangle({ x, y: centre.y - 2, width: 1, height: 3 }, INKS.k);
}

function drawBricks(cell: PixelBuffer): void {
  cell.clear('#4a2c35');
  for (const [x, y] of [
    [0, 0],
    [8, 0],
    [-4, 4],
    [4, 4],
    [12, 4],
  ]) {
    for (const top of [y, y + 8]) {
      cell.rectangle({ x, y: top, width: 7, height: 3 }, (x + top) % 12 === 0 ? '#a8493a' : '#c25b42');
      cell.line({ x, y: top }, { x: x + 6, y: top }, '#dd7a54');
    }
  }
}

function drawTurf(cell: PixelBuffer): void {
  const random = new Random(3);
  drawBricks(cell);
  for (let x = 0; x < SIDE; x++) {
    const depth = Math.floor(random.between(3, 6));
    cell.line({ x, y: 0 }, { x, y: depth }, '#3c7d45');
    cell.line({ x, y: 0 }, { x, y: depth - 2 }, INKS.e);
  }
}

function drawPoster(): PixelBuffer {
  const poster = new PixelBuffer(64, 40);
  poster.clear('#ffc24b');
  poster.rectangle({ x: 0, y: 0, width: 64, height: 26 }, '#55a7ff');
  poster.circle({ x: 48, y: 9 }, 5, '#fff3dc');
  poster.triangle(
    [
      { x: 0, y: 25 },
      { x: 18, y: 6 },
      { x: 38, y: 25 },
    ],
    '#3c7d45',
  );
  poster.triangle(
    [
      { x: 24, y: 25 },
      { x: 42, y: 13 },
      { x: 63, y: 25 },
    ],
    INKS.e,
  );
  poster.text('Brickyard', 5, 29, INKS.k);
  poster.rectangle({ x: 0, y: 0, width: 64, height: 40 }, '#fff3dc', { outline: true });
  return poster;
}

LEGS.forEach((legs, frame) => drawCell(frame, 0, `${BRICKLAYER}\n${legs}`));
[0, 1, 3, 1].forEach((squash, frame) => drawCell(frame, 1, (cell) => drawBlob(cell, squash)));
[HEART, TROWEL, FLOWER].forEach((picture, column) => drawCell(column, 2, picture));
[drawBricks, drawTurf].forEach((picture, column) => drawCell(column, 3, picture));

const sky = (rows: number): string[] => Array.from({ length: rows }, () => '.'.repeat(20));
const yard = {
  tiles: [...sky(4), '.#####.#####.######.', ...sky(5), '#'.repeat(20), '#'.repeat(20)],
  bat: false,
};
const files = {
  'sheet.png': pixelsToPng(sheet),
  'poster.png': pixelsToPng(drawPoster()),
  'yard.json': strToU8(JSON.stringify(yard)),
};
// A fixed date, so that the same art gives the same bytes.
writeFileSync(
  new URL('../../examples/sprites/art.zip', import.meta.url),
  zipSync(files, { mtime: new Date(2000, 0, 1) }),
);
