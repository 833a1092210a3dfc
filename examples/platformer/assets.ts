import { imageAsset, sheetAsset, soundAsset } from 'brickyard/web';

export const MANIFEST = {
  sheet: sheetAsset(new URL('./art/sheet.svg', import.meta.url).href, { columns: 8, rows: 4 }),
  skyline: imageAsset(new URL('./art/skyline.svg', import.meta.url).href),
  jump: soundAsset(new URL('./sounds/jump.wav', import.meta.url).href),
  land: soundAsset(new URL('./sounds/land.wav', import.meta.url).href),
  coin: soundAsset(new URL('./sounds/coin.wav', import.meta.url).href),
  open: soundAsset(new URL('./sounds/open.wav', import.meta.url).href),
  hoot: soundAsset(new URL('./sounds/hoot.wav', import.meta.url).href),
  hurt: soundAsset(new URL('./sounds/hurt.wav', import.meta.url).href),
  home: soundAsset(new URL('./sounds/home.wav', import.meta.url).href),
  rewind: soundAsset(new URL('./sounds/rewind.wav', import.meta.url).href),
};
