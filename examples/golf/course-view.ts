import { Ball, isometric, topDown, type Vector, vectors, type World } from 'brickyard';
import {
  type Moment,
  Motion,
  Particles,
  type Sprite,
  SpriteBatch,
  TextBatch,
  TileLayer,
  type TileLook,
} from 'brickyard/web';
import type { Aim } from './aim.ts';
import type { Club } from './club.ts';
import type { Hole } from './holes.ts';
import { BALL_RADIUS, BUMPER_RADIUS, Bumper, CUP_RADIUS, cupOf } from './rules.ts';

export const TILE = 40;
/** Each view's projection, and the step along the ground that looks like a wall's height in it. */
export const VIEWS = {
  'top-down': { projection: topDown(TILE), lift: { x: 0, y: -0.16 } },
  isometric: { projection: isometric(TILE * 1.6), lift: { x: -0.34, y: -0.34 } },
};

const GREENS = ['#4fae5c', '#49a557'];
const SLOPES = '<>^v';
const POWER_COLORS = ['#fff3dc', '#ffe08a', '#ffc24b', '#ff7a4d'];

/** Draws a hole: the ground, then all that stands on it, from the back to the front. */
export class CourseView {
  /** Where the ball is drawn, and how large. */
  readonly ball = { x: 0, y: 0, scale: 1 };
  readonly particles: Particles;
  readonly text: TextBatch;
  readonly #club: Club;
  readonly #world: World;
  readonly #ground: TileLayer;
  readonly #sprites: SpriteBatch;
  readonly #motion: Motion;
  readonly #art: Record<'square' | 'disc' | 'ball' | 'flag' | 'crate' | 'bumper' | 'wall', Sprite>;

  constructor(club: Club, world: World, { rows }: Hole) {
    const {
      app,
      assets: { sheet },
    } = club;
    const [square, disc, ball, flag] = sheet.frames(0, 0, 4);
    const [grains, ripple, crate, bumper, wall] = sheet.frames(0, 2, 5);
    function lookOf(sign: string, stripe: number): TileLook {
      if (sign === ' ') return {};
      if (sign === ':') return { body: square, tint: '#ecd08c', decal: grains };
      if (sign === '~') return { body: square, tint: '#3b8fdc', decal: ripple };
      if (SLOPES.includes(sign)) return { body: square, tint: '#3a914f', decal: sheet.at(SLOPES.indexOf(sign), 1) };
      return { body: square, tint: GREENS[stripe % 2] };
    }
    this.#club = club;
    this.#world = world;
    this.#art = { square, disc, ball, flag, crate, bumper, wall };
    this.#ground = app.add(
      new TileLayer(world, sheet, ({ column, row }) => lookOf(rows[row][column] ?? ' ', column + row)),
    );
    this.#sprites = app.add(new SpriteBatch(sheet));
    this.particles = app.add(new Particles(sheet));
    this.text = app.add(new TextBatch('Fredoka, system-ui, sans-serif', 600));
    this.#motion = app.own(new Motion(world, Ball));
    this.beforeStep();
  }

  /** Call it too when the ball has been put elsewhere, so that it is not seen on the way. */
  beforeStep(): void {
    this.#motion.remember();
  }

  /** `aim` is given while a stroke can be played. */
  draw({ stepProgress }: Moment, aim?: Aim): void {
    const { balls, tiles } = this.#world;
    const { disc, flag } = this.#art;
    const cup = cupOf(this.#world);
    this.#motion.blend(stepProgress);
    this.ball.x = this.#motion.x[balls.entities[0]];
    this.ball.y = this.#motion.y[balls.entities[0]];

    this.#sprites.draw(disc, cup.x, cup.y, { scale: CUP_RADIUS * 2 + 0.14, tint: '#d8f0d0' });
    this.#sprites.draw(disc, cup.x, cup.y, { scale: CUP_RADIUS * 2, tint: '#12231c' });
    this.#drawBumpers();
    const depthOf = (tile: number): number => tiles.column[tile] + tiles.row[tile] + 1;
    const blocks = tiles.entities.toSorted((one, other) => depthOf(one) - depthOf(other));
    const ballDepth = this.ball.x + this.ball.y;
    for (const tile of blocks) if (depthOf(tile) <= ballDepth) this.#drawBlock(tile);
    this.#drawBall();
    for (const tile of blocks) if (depthOf(tile) > ballDepth) this.#drawBlock(tile);
    // The flag fades as the ball comes near, so that it never hides a putt.
    const alpha = Math.min(0.25 + vectors.length(vectors.subtract(cup, this.ball)) / 4, 1);
    this.#sprites.draw(flag, cup.x, cup.y, { scale: 1.9, pivot: { x: 0.5, y: 0.97 }, upright: true, alpha });
    if (aim) this.#drawAim(aim);
  }

  destroy(): void {
    for (const part of [this.#ground, this.#sprites, this.particles, this.text, this.#motion])
      this.#club.app.remove(part);
  }

  #drawBall(): void {
    const { x, y, scale } = this.ball;
    const size = BALL_RADIUS * 2 * scale;
    this.#sprites.draw(this.#art.disc, x + 0.06, y + 0.08, { scale: size, tint: 0, alpha: 0.25 });
    this.#sprites.draw(this.#art.ball, x, y, { scale: size, upright: true, pivot: { x: 0.5, y: 0.6 } });
  }

  #drawBumpers(): void {
    const { x, y, struckAt, entities } = this.#world.store(Bumper);
    const { lift } = VIEWS[this.#club.settings.view];
    for (const bumper of entities) {
      const swell = Math.max(0.35 - (this.#world.steps - struckAt[bumper]) * this.#world.dt * 2, 0);
      const scale = BUMPER_RADIUS * 2 + swell;
      this.#sprites.draw(this.#art.disc, x[bumper], y[bumper], { scale, tint: '#a83a68' });
      this.#sprites.draw(this.#art.bumper, x[bumper] + lift.x / 2, y[bumper] + lift.y / 2, { scale });
    }
  }

  /** A wall or a crate: its east and south sides, then its top. */
  #drawBlock(tile: number): void {
    const { column, row, hits } = this.#world.tiles;
    const { square, crate, wall } = this.#art;
    const { lift } = VIEWS[this.#club.settings.view];
    const [x, y, isCrate] = [column[tile], row[tile], hits[tile] === 1];
    const side = (from: Vector, to: Vector, tint: string): void =>
      this.#sprites.warp(square, [vectors.add(from, lift), vectors.add(to, lift), to, from], { tint });
    const corner = { x: x + 1, y: y + 1 };
    if (!this.#world.grid.entityAt(x + 1, y)) side(corner, { x: x + 1, y }, isCrate ? '#6e451e' : '#5f2a24');
    if (!this.#world.grid.entityAt(x, y + 1)) side({ x, y: y + 1 }, corner, isCrate ? '#8d5a28' : '#7d362b');
    this.#sprites.draw(isCrate ? crate : wall, x + 0.5 + lift.x, y + 0.5 + lift.y);
  }

  #drawAim({ angle, power }: Aim): void {
    const tint = POWER_COLORS[Math.floor(power * (POWER_COLORS.length - 0.01))];
    for (let dot = 1; dot <= 8; dot++) {
      const { x, y } = vectors.add(
        this.ball,
        vectors.scale(vectors.fromAngle(angle), 0.3 + dot * (0.26 + power * 0.45)),
      );
      this.#sprites.draw(this.#art.disc, x, y, { scale: 0.2 + power * 0.1 - dot * 0.012, tint, upright: true });
    }
  }
}
