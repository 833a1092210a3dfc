import { createWorld, topDown } from 'brickyard';
import {
  type App,
  createApp,
  type Hooks,
  imageAsset,
  levelAsset,
  loadAssets,
  Menus,
  SpriteBatch,
  sheetAsset,
  TileLayer,
} from 'brickyard/web';
import { type Action, ACTIONS, Bricklayer } from './bricklayer.ts';
import { addCaptions } from './captions.ts';
import { drawExhibits, drawPoster } from './exhibits.ts';
import { addScalingMenu, SCALING } from './scaling-menu.ts';

const PACK = new URL('./art.zip?no-inline', import.meta.url).href;
const MANIFEST = {
  sheet: sheetAsset('sheet.png', { columns: 4, rows: 4, pixelArt: true }),
  poster: imageAsset('poster.png', { pixelArt: true }),
  yard: levelAsset('yard.json'),
};

async function create(app: App<Action>): Promise<Hooks> {
  const { sheet, poster, yard } = await loadAssets(MANIFEST, { pack: PACK });
  const world = createWorld(yard);
  const [bricks, turf] = sheet.frames(0, 3, 2);
  app.add(
    new TileLayer(world, sheet, ({ column, row, hits }) => ({
      body: hits === 0 ? undefined : world.tileAt(column, row - 1) ? bricks : turf,
    })),
  );
  const posters = app.add(new SpriteBatch(poster.sheet));
  const sprites = app.add(new SpriteBatch(sheet));
  const bricklayer = new Bricklayer(app, sheet);
  app.world = world;
  // A view that is larger than its bounds is centred on them, so the yard stays in the middle as the view grows.
  app.camera.bounds = { x: 0, y: 0, width: world.grid.width, height: world.grid.height };
  addCaptions(app, bricklayer);
  addScalingMenu(app, new Menus(app));

  let time = 0;
  return {
    update(seconds) {
      time += seconds;
      bricklayer.update(seconds);
    },
    draw() {
      drawPoster(posters, poster, time);
      drawExhibits(sprites, time);
      bricklayer.draw(sprites, time);
    },
  };
}

// With no `hz`, each frame is one step as long as the frame.
void createApp({
  ...SCALING,
  title: 'Sprites in a brick yard',
  projection: topDown(16),
  background: '#27345c',
  actions: ACTIONS,
  create,
});
