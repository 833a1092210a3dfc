import { stepWorld, topDown, tutorial } from 'brickyard';
import { addDebugLayer, createApp, SpriteBatch, TileLayer } from 'brickyard/web';
import { colorOf, disc, sheet, square } from './art.ts';
import { createField } from './field.ts';
import { Fragment, LIFE, moveFragments, shatterBricks } from './fragments.ts';

const SYSTEMS = [tutorial, shatterBricks, moveFragments];
const world = createField();

function draw(sprites: SpriteBatch): void {
  const { entities, x, y, age, hits } = world.store(Fragment);
  for (const fragment of entities) {
    const paint = { tint: colorOf(hits[fragment]), alpha: 1 - age[fragment] / LIFE };
    sprites.draw(square, x[fragment], y[fragment], { ...paint, scale: 0.3, rotation: fragment + age[fragment] * 5 });
  }
  for (const ball of world.balls.entities)
    sprites.draw(disc, world.balls.x[ball], world.balls.y[ball], { tint: '#0ff' });
}

void createApp({
  width: 512,
  height: 480,
  projection: topDown(16),
  background: '#000080',
  hz: world.hz,
  create(app) {
    app.add(new TileLayer(world, sheet, ({ hits }) => (hits > 0 ? { body: square, tint: colorOf(hits) } : undefined)));
    const sprites = app.add(new SpriteBatch(sheet));
    app.world = world;
    app.panning = 'free';
    addDebugLayer(app);
    return { update: () => stepWorld(world, SYSTEMS), draw: () => draw(sprites) };
  },
});
