import type { GameEvent } from '../ecs/events.ts';
import type { Store } from '../ecs/store.ts';
import type { TileWorld } from '../ecs/world.ts';
import type { Vector } from '../math/vector.ts';
import { PALETTE } from '../picture/palette.ts';
import type { Shapes } from '../render/shapes.ts';

export const MOST_CONTACTS = 24;
const MOST_PROBED = 200;
const MOST_OUTLINED = 2000;
const MOST_RAYS = 200;
/** In world units. No map is as long, and the GPU's numbers would not hold every ray. */
const LONGEST_RAY = 1e5;
/** Outward from each side, in the order of the bits of a body's `touching`. */
const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

type Bodies = Store<{ x: 'f64'; y: 'f64'; width: 'f64'; height: 'f64'; touching: 'u8' }>;

/** What the debug layer draws over a world: balls' probes, bodies' outlines, and the latest contacts and rays. */
export class DebugMarks {
  readonly #world: TileWorld;
  readonly #contacts: { at: Vector; normal: Vector }[] = [];
  /** Those of the last step that cast any. */
  readonly #rays: { from: Vector; to: Vector; isHit: boolean }[] = [];
  #raysStep = 0;

  constructor(world: TileWorld) {
    this.#world = world;
  }

  /** Keeps an event if it is a contact. A body's is marked on the side that was stopped. */
  addEvent({ x, y, normalX, normalY, entity = 0, side = 0 }: GameEvent & { entity?: number; side?: number }): void {
    if (normalX === 0 && normalY === 0) return;
    const at = { x, y };
    const bodies = this.#findBodies();
    const outward = SIDES.find((_, bit) => side === 1 << bit);
    if (outward && bodies?.has(entity)) {
      at.x += (outward[0] * bodies.width[entity]) / 2;
      at.y += (outward[1] * bodies.height[entity]) / 2;
    }
    if (this.#contacts.push({ at, normal: { x: normalX, y: normalY } }) > MOST_CONTACTS) this.#contacts.shift();
  }

  addRay({ x, y }: Vector, to: Vector, hit: Vector | undefined): void {
    if (this.#raysStep !== this.#world.steps) this.#rays.length = 0;
    this.#raysStep = this.#world.steps;
    const [across, down] = [(hit ?? to).x - x, (hit ?? to).y - y];
    const share = Math.min(LONGEST_RAY / Math.hypot(across, down), 1);
    const ray = { from: { x, y }, to: { x: x + across * share, y: y + down * share }, isHit: hit !== undefined };
    if (this.#rays.push(ray) > MOST_RAYS) this.#rays.shift();
  }

  draw(shapes: Shapes): void {
    this.#drawProbes(shapes);
    this.#drawBodies(shapes);
    for (const { from, to, isHit } of this.#rays) {
      shapes.line(from, to, 0.05, { tint: PALETTE.violet });
      if (isHit) shapes.circle(to, 0.12, { tint: PALETTE.violet });
    }
    this.#contacts.forEach(({ at, normal }, index, { length }) => {
      const paint = { tint: PALETTE.leaf, alpha: (index + 1) / length };
      shapes.circle(at, 0.1, paint);
      shapes.line(at, { x: at.x + normal.x * 1.2, y: at.y + normal.y * 1.2 }, 0.07, paint);
    });
  }

  #drawProbes(shapes: Shapes): void {
    const { x, y, radius, entities } = this.#world.balls;
    for (const ball of entities.slice(0, MOST_PROBED)) {
      for (const [across, down] of SIDES) {
        const probe = { x: x[ball] + across * radius[ball], y: y[ball] + down * radius[ball] };
        shapes.circle(probe, radius[ball] / 4, { tint: PALETTE.red });
      }
    }
  }

  #drawBodies(shapes: Shapes): void {
    const bodies = this.#findBodies();
    if (!bodies) return;
    for (const body of bodies.entities.slice(0, MOST_OUTLINED)) {
      const corner = (across: number, down: number): Vector => ({
        x: bodies.x[body] + (across * bodies.width[body]) / 2,
        y: bodies.y[body] + (down * bodies.height[body]) / 2,
      });
      SIDES.forEach(([across, down], bit) => {
        const [thickness, tint] = (bodies.touching[body] >> bit) & 1 ? [0.12, PALETTE.red] : [0.05, PALETTE.sky];
        shapes.line(corner(across || -1, down || -1), corner(across || 1, down || 1), thickness, { tint });
      });
    }
  }

  /** By name, so that a game with no bodies downloads nothing of them. */
  #findBodies(): Bodies | undefined {
    const storages = [...this.#world.storages.values()];
    return storages.find(({ component }) => component.name === 'brickyard.body')?.store as Bodies | undefined;
  }
}
