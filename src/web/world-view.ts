import { Container } from 'pixi.js';
import { Bat } from '../breakout/world/components.ts';
import type { World } from '../breakout/world/world.ts';
import { Ball } from '../ecs/ball.ts';
import type { TileWorld } from '../ecs/world.ts';
import { type Color, mixColors } from '../picture/color.ts';
import { PALETTE } from '../picture/palette.ts';
import type { Drawable, Moment } from '../render/drawable.ts';
import { Motion } from '../render/motion.ts';
import { basicSprites, Shapes } from '../render/shapes.ts';
import { TileLayer } from '../render/tile-layer.ts';
import { Body, Solid } from '../systems/bodies/body.ts';
import { MapLayer } from './map-layer.ts';

/** The width of a body's outline, as a share of its shorter side. It tells bodies that overlap apart. */
const OUTLINE = 0.08;
const OUTLINE_SHADE = 0.35;

/** Draws a world's tiles, bodies, balls and bat in plain shapes: a picture to start from, with no art. */
export class WorldView implements Drawable {
  readonly node = new Container();
  readonly #world: TileWorld;
  readonly #tiles: TileLayer | MapLayer;
  readonly #shapes = new Shapes();
  readonly #balls: Motion;
  readonly #bats: Motion;
  readonly #bodies: Motion;
  readonly #bodyColor?: (entity: number) => Color | undefined;

  /** `bodyColor` is asked for each body in each frame. Where it gives `undefined`, the body has the usual colour. */
  constructor(world: TileWorld, { bodyColor }: { bodyColor?: (entity: number) => Color | undefined } = {}) {
    const { sheet, tile: body } = basicSprites();
    this.#world = world;
    this.#bodyColor = bodyColor;
    this.#tiles = hasBricks(world)
      ? new TileLayer(world, sheet, ({ hits, style, isHidden }) =>
          hits === 0 || isHidden ? undefined : { body, tint: world.colorOf(style, hits) },
        )
      : new MapLayer(world.grid);
    this.#balls = new Motion(world, Ball);
    this.#bats = new Motion(world, Bat);
    this.#bodies = new Motion(world, Body);
    this.node.addChild(this.#tiles.node, this.#shapes.node);
  }

  beforeStep(): void {
    this.#balls.remember();
    this.#bats.remember();
    this.#bodies.remember();
  }

  prepare(moment: Moment): void {
    this.#tiles.prepare();
    this.#bodies.blend(moment.stepProgress);
    this.#drawBodies(this.#world.join(Solid, Body), PALETTE.steel);
    this.#drawBodies(this.#world.join(Body).without(Solid), PALETTE.gold);
    if (this.#world.balls.count + this.#world.store(Bat).count > 0) this.#drawPieces(moment);
    this.#shapes.prepare(moment);
  }

  destroy(): void {
    for (const part of [this.#tiles, this.#shapes, this.#balls, this.#bats, this.#bodies, this.node]) part.destroy();
  }

  #drawBodies(entities: Iterable<number>, usual: Color): void {
    const bodies = this.#world.store(Body);
    const { x, y } = this.#bodies;
    const { square } = basicSprites();
    const outside = { tint: mixColors(usual, PALETTE.night, OUTLINE_SHADE), width: 0, height: 0 };
    const inside = { tint: usual, width: 0, height: 0 };
    for (const body of entities) {
      const tint = this.#bodyColor?.(body) ?? usual;
      if (tint !== inside.tint) outside.tint = mixColors(tint, PALETTE.night, OUTLINE_SHADE);
      inside.tint = tint;
      outside.width = bodies.width[body];
      outside.height = bodies.height[body];
      const inset = 2 * OUTLINE * Math.min(outside.width, outside.height);
      inside.width = outside.width - inset;
      inside.height = outside.height - inset;
      this.#shapes.draw(square, x[body], y[body], outside);
      this.#shapes.draw(square, x[body], y[body], inside);
    }
  }

  #drawPieces(moment: Moment): void {
    const { balls } = this.#world;
    const bats = this.#world.store(Bat);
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

/** Not by `instanceof`, which would bring Breakout into the bundle of every game that uses this view. */
function hasBricks(world: TileWorld): world is World {
  return 'styles' in world;
}
