import { type CollisionName, createGame, createWorld, hitTile, parseLevel, topDown } from 'brickyard';
import { basicSprites, createApp, SpriteBatch, WorldView } from 'brickyard/web';
import { HZ, toLevel } from '../fields.ts';
import { anyTile, type Drawing, driftingBalls, type Engine, SCENE } from './engine.ts';

const gameWith =
  (collision: CollisionName): Engine =>
  (field) => {
    const game = createGame(parseLevel(toLevel(field)), { hz: HZ, collision });
    return { step: () => game.step(), read: () => game.balls() };
  };

export const midpoint = gameWith('midpoint');
export const swept = gameWith('swept');

const SIZE = { width: SCENE.pixels, height: SCENE.pixels, stretch: 'none' } as const;

export const tiles: Drawing = () =>
  createApp({
    ...SIZE,
    projection: topDown(SCENE.pixels / SCENE.tiles),
    create(app) {
      const world = createWorld(parseLevel({ tiles: Array(SCENE.tiles).fill('9'.repeat(SCENE.tiles)), bat: false }));
      app.add(new WorldView(world));
      return {
        update() {
          world.events.clear();
          for (let change = 0; change < SCENE.changes; change++) {
            hitTile(world, 0, { column: anyTile(), row: anyTile(), normalX: 0, normalY: 1 });
          }
        },
      };
    },
  });

export const balls: Drawing = () =>
  createApp({
    ...SIZE,
    create(app) {
      const { sheet, circle } = basicSprites();
      const batch = app.add(new SpriteBatch(sheet));
      const { x, y, drift } = driftingBalls();
      const circles = { x, y, entities: [...x.keys()], radius: new Float64Array(x.length).fill(1) };
      return { update: drift, draw: () => batch.drawCircles(circle, circles) };
    },
  });
