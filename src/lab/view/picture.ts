import { type App, createApp } from '../../app/app.ts';
import { COLLISION_NAMES, type CollisionName } from '../../breakout/level/names.ts';
import { colorOf, PLAIN_STYLES, WALL } from '../../breakout/world/style.ts';
import { mixColors } from '../../picture/color.ts';
import { PALETTE } from '../../picture/palette.ts';
import type { Art } from '../../play/art.ts';
import { Shapes } from '../../render/shapes.ts';
import { TextBatch } from '../../render/text-batch.ts';
import { TileLayer } from '../../render/tile-layer.ts';
import { type Recording, type Tiles, tilesAt } from '../recording.ts';
import type { Lab } from '../lab.ts';
import { drawRecording } from './draw-recording.ts';
import { areaAroundBall, areaOf } from './framing.ts';
import { addHandles } from './handles.ts';
import { Pen } from './pen.ts';

const ACTIONS = { play: ['Space'], back: ['ArrowLeft'], on: ['ArrowRight'], start: ['Home'] };
/** What is beyond the solid edges. */
const OUTSIDE = '#2c3552';

/** One system's picture of the experiment. */
export function createPicture(parent: HTMLElement, lab: Lab, system: CollisionName, art: Art): Promise<App> {
  const recordingOf = (): Recording => lab.recordings[COLLISION_NAMES.indexOf(system)];
  return createApp({
    parent,
    title: `The ball’s path with ${system}`,
    background: OUTSIDE,
    actions: ACTIONS,
    // Three canvases are drawn even while paused, and a slow ball needs no more.
    maxFps: 30,
    create(app) {
      const ground = app.add(new Shapes());
      const showTiles = addTiles(app, art);
      const digits = app.add(new TextBatch('Fredoka, system-ui, sans-serif', 600), 'pixels');
      const pen = new Pen(app);
      const handles = addHandles(app, lab, system);
      let area = areaOf(lab);
      let framed = lab.recordings;

      return {
        update() {
          if (app.input.pressed('play')) lab.playOrPause();
          if (app.input.pressed('back')) lab.stepBy(-1);
          if (app.input.pressed('on')) lab.stepBy(1);
          if (app.input.pressed('start')) lab.goTo(0);
        },
        draw() {
          // The picture holds still under a finger.
          if (framed !== lab.recordings && !handles.isHeld) [area, framed] = [areaOf(lab), lab.recordings];
          const recording = recordingOf();
          const tiles = tilesAt(recording, lab.shownTime);
          app.camera.fit((lab.isMagnified && areaAroundBall(recording, lab.shownTime)) || area);
          drawGround(ground, pen, recording, tiles);
          showTiles(recording, tiles);
          drawHitsLeft(digits, app, recording, tiles);
          drawRecording(pen, recording, lab.shownTime);
        },
      };
    },
  });
}

/** The function that it returns puts a recording's tiles on show, as they were at some time. */
function addTiles(app: App, { sheet, brick, gloss, wall }: Art): (recording: Recording, tiles: Tiles) => void {
  let shown: { recording: Recording; layer: TileLayer } | undefined;
  let painted: Tiles = [];
  return (recording, tiles) => {
    if (shown?.recording !== recording) {
      if (shown) app.remove(shown.layer);
      const layer = new TileLayer(recording.scene.world, sheet, ({ column, row }) => {
        const hits = painted[row][column];
        if (hits === WALL) return { body: wall, tint: PALETTE.wall };
        return hits ? { body: brick, trim: gloss, tint: colorOf(PLAIN_STYLES[hits], hits) } : undefined;
      });
      shown = { recording, layer: app.add(layer) };
    }
    if (painted !== tiles) shown.layer.repaint();
    painted = tiles;
  };
}

function drawGround(ground: Shapes, pen: Pen, { scene }: Recording, tiles: Tiles): void {
  const { grid, floor } = scene.world;
  const { width, height, cellWidth, cellHeight } = grid;
  // The bottom is open, so the field goes on below.
  ground.rectangle({ x: 0, y: 0, width, height: height * 10 }, { tint: PALETTE.night });
  const gap = Math.min(cellWidth, cellHeight) * 0.02;
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      const hits = tiles[row][column];
      // A tile's sprite has round corners, but what the ball meets is its whole cell.
      const inset = hits ? 0 : gap;
      const tint = hits ? mixColors(colorOf(PLAIN_STYLES[hits], hits), PALETTE.night, 0.4) : PALETTE.field;
      const corner = { x: column * cellWidth + inset, y: row * cellHeight + inset };
      ground.rectangle({ ...corner, width: cellWidth - 2 * inset, height: cellHeight - 2 * inset }, { tint });
    }
  }
  if (floor <= height) pen.line({ x: 0, y: floor }, { x: width, y: floor }, 2, { tint: PALETTE.violet });
  const bat = scene.bat();
  if (bat) ground.rectangle({ ...bat, x: bat.x - bat.width / 2, y: bat.y - bat.height / 2 }, { tint: PALETTE.ember });
}

function drawHitsLeft(digits: TextBatch, { camera }: App, { scene }: Recording, tiles: Tiles): void {
  const { cellWidth, cellHeight } = scene.world.grid;
  const size = 0.42 * Math.min(cellWidth, cellHeight) * camera.zoom;
  tiles.forEach((cells, row) => {
    cells.forEach((hits, column) => {
      if (hits === 0 || hits === WALL) return;
      const { x, y } = camera.toScreen({ x: (column + 0.5) * cellWidth, y: (row + 0.5) * cellHeight });
      digits.draw(String(hits), x, y, { size });
    });
  });
}
