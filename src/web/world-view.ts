import { Container } from 'pixi.js';
import { Ball, Bat } from '../breakout/world/components.ts';
import type { World } from '../breakout/world/world.ts';
import { colorOf, PALETTE } from '../picture/palette.ts';
import type { Drawable, Moment } from '../render/drawable.ts';
import { Motion } from '../render/motion.ts';
import { basicSprites, Shapes } from '../render/shapes.ts';
import { TileLayer } from '../render/tile-layer.ts';

/** Draws a world's tiles, balls and bat in plain shapes: a picture to start from, with no art. */
export class WorldView implements Drawable {
  readonly node = new Container();
  readonly #world: World;
  readonly #tiles: TileLayer;
  readonly #shapes = new Shapes();
  readonly #balls: Motion;
  readonly #bats: Motion;

  constructor(world: World) {
    const { sheet, tile } = basicSprites();
    this.#world = world;
    this.#tiles = new TileLayer(world, sheet, ({ hits, style, isHidden }) =>
      hits === 0 || isHidden ? undefined : { body: tile, tint: colorOf(style, hits) },
    );
    this.#balls = new Motion(world, Ball);
    this.#bats = new Motion(world, Bat);
    this.node.addChild(this.#tiles.node, this.#shapes.node);
  }

  beforeStep(): void {
    this.#balls.remember();
    this.#bats.remember();
  }

  prepare(moment: Moment): void {
    this.#tiles.prepare();
    if (this.#world.balls.count + this.#world.bats.count > 0) this.#drawPieces(moment);
    this.#shapes.prepare(moment);
  }

  destroy(): void {
    for (const part of [this.#tiles, this.#shapes, this.#balls, this.#bats, this.node]) part.destroy();
  }

  #drawPieces(moment: Moment): void {
    const { balls, bats } = this.#world;
    const { circle, square } = basicSprites();
    const paint = { tint: PALETTE.cream };
    this.#balls.blend(moment.stepProgress);
    this.#bats.blend(moment.stepProgress);
    for (const bat of bats.entities) {
      const size = { width: bats.width[bat], height: bats.height[bat] };
      this.#shapes.draw(square, this.#bats.x[bat], this.#bats.y[bat], { ...paint, ...size });
    }
    const { x, y } = this.#balls;
    this.#shapes.drawCircles(circle, { entities: balls.entities, x, y, radius: balls.radius }, paint);
  }
}
