import type { Vector } from 'brickyard';
import { frameAt, type Sprite, type SpriteBatch } from 'brickyard/web';

const TINTS = ['#ff7a4d', '#ffc24b', '#8fd16a', '#a385ff'];

/** The things on the ledges, each of which shows one way to draw a sprite. */
export function drawExhibits(sprites: SpriteBatch, time: number): void {
  const { sheet } = sprites;
  const bounce = sheet.frames(0, 1, 4);
  const [heart, trowel] = sheet.frames(0, 2, 2);

  TINTS.forEach((tint, index) => {
    sprites.draw(frameAt(bounce, time + index / 6, { fps: 6 }), 1.875 + index * 1.125, 3.5, { tint });
  });
  for (let index = 0; index < 4; index++) {
    sprites.draw(trowel, 7.8125 + index * 1.125, 3.4375, { flipX: index % 2 === 1, flipY: index > 1 });
  }
  sprites.draw(heart.part(0, 0, 0.5, 1), 14, 3.4375);
  sprites.draw(heart, 15.875, 3.25, { scale: 1.2 + 0.3 * Math.sin(time * 5) });
  sprites.draw(trowel, 17.875, 3.25, { rotation: time * 2 });
}

/** A poster that swings about its upright axis: the nearer side is the taller. */
export function drawPoster(posters: SpriteBatch, poster: Sprite, time: number): void {
  const turn = Math.sin(time) * 0.9;
  const corner = (across: number, down: number): Vector => {
    const nearness = 1 / (1 + across * Math.sin(turn) * 0.2);
    return { x: 16 + across * Math.cos(turn) * nearness * 2, y: 7.75 + down * nearness * 1.25 };
  };
  posters.warp(poster, [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)]);
}
