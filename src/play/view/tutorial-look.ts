import { Ball } from '../../ecs/ball.ts';
import { WALL } from '../../breakout/world/style.ts';
import type { Look, DrawContext } from './look.ts';

const BACKGROUND = '#000080';
const BALL = '#00ffff';
const WALL_COLOR = '#c0c0c0';
/** Red, green and yellow, by the hits left less one. */
const BRICK_COLORS = ['#ff2020', '#20e020', '#ffff20'];

const FRAGMENTS = { count: 100, speed: 10, gravity: 20, spin: 5, size: 0.3, life: 3 };

/** The tutorial's own picture: dark blue, a cyan ball, and tiles with see-through centres. */
export function tutorialLook({ services, art, world, back, particles, front, motionOf }: DrawContext): Look {
  const { width, height } = world.grid;
  const colorOf = (hits: number): string =>
    hits === WALL ? WALL_COLOR : BRICK_COLORS[(hits - 1) % BRICK_COLORS.length];

  return {
    area: { x: 0, y: 0, width, height },
    paintTile: ({ hits }) => (hits === 0 ? undefined : { body: art.tutorialBrick, tint: colorOf(hits) }),
    react({ type, x, y, hits }) {
      if (type !== 'hit' || services.settings.isMotionReduced) return;
      particles.emit({ ...FRAGMENTS, sprite: art.shard, x, y, tint: colorOf(hits + 1) });
    },
    draw() {
      const { entities, radius } = world.balls;
      const { x, y } = motionOf(Ball);
      back.draw(art.square, width / 2, height / 2, { width, height, tint: BACKGROUND });
      front.drawCircles(art.disc, { entities, radius, x, y }, { tint: BALL });
    },
  };
}
