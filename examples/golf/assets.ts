import { sheetAsset, soundAsset } from 'brickyard/web';

export const MANIFEST = {
  sheet: sheetAsset(new URL('./sheet.svg', import.meta.url).href, { columns: 4, rows: 4 }),
  putt: soundAsset(new URL('./sounds/putt.wav', import.meta.url).href),
  bounce: soundAsset(new URL('./sounds/bounce.wav', import.meta.url).href),
  break: soundAsset(new URL('./sounds/break.wav', import.meta.url).href),
  bump: soundAsset(new URL('./sounds/bump.wav', import.meta.url).href),
  splash: soundAsset(new URL('./sounds/splash.wav', import.meta.url).href),
  sink: soundAsset(new URL('./sounds/sink.wav', import.meta.url).href),
};
