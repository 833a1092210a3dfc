import { Ball, createWorld, stepWorld, swept, topDown } from 'brickyard';
import { addDebugLayer, createApp, WorldView } from 'brickyard/web';
import level from '../levels/first.json?level';
import { blow, Wind } from './wind.ts';

/** The order of play within one step. */
const SYSTEMS = [blow, swept];
const TILE_PIXELS = 32;

const world = createWorld(level);

void createApp({
  width: world.grid.width * TILE_PIXELS,
  height: world.grid.height * TILE_PIXELS,
  projection: topDown(TILE_PIXELS),
  background: '#171d31',
  hz: world.hz,
  actions: { left: ['ArrowLeft', 'PadLeft'], right: ['ArrowRight', 'PadRight'] },
  create(app) {
    app.world = world;
    app.add(new WorldView(world));
    addDebugLayer(app); // Shift+D shows it.
    app.clicked.listen(({ x, y, column, row }) => {
      if (world.tileAt(column, row) === 0) world.spawn(Ball, { x, y, vx: 3, vy: -8, radius: 0.3 });
    });
    return {
      update() {
        world.resource(Wind).force = 20 * app.input.axis('left', 'right');
        stepWorld(world, SYSTEMS);
      },
    };
  },
});
