import { build } from 'vite';
import { expect, test } from 'vitest';
import { SOURCE_ALIASES } from '../../scripts/aliases.ts';

/** The files that have code in the bundle of a program, a line each. */
async function filesIn(program) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: SOURCE_ALIASES },
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === 'program' ? id : null),
        load: (id) => (id === 'program' ? program : null),
      },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: 'program' } },
  });
  const modules = output.flatMap((chunk) => Object.entries(chunk.modules ?? {}));
  return modules.flatMap(([id, { renderedLength }]) => (renderedLength > 0 ? id : [])).join('\n');
}

test('a game that only makes an app carries no sound, menus, levels or Breakout', async () => {
  const files = await filesIn("import { createApp } from 'brickyard/web'; createApp({});");
  expect(files).toMatch(/src\/app\/app\.ts/);
  expect(
    files.match(/.*(howler|valibot|jsonc-parser|fflate|bitecs|src\/(audio|app\/menus|level(?!\/words)|breakout)\/).*/g),
  ).toBeNull();
});

test('all of the core carries no PixiJS or howler, and nothing from the browser side', async () => {
  const files = await filesIn("import * as core from 'brickyard'; console.log(core);");
  expect(files).toMatch(/src\/breakout\/game\.ts/);
  expect(files.match(/.*(pixi\.js|howler|src\/(app|render|input|audio)\/).*/g)).toBeNull();
});

test('the pixel buffer alone carries no library', async () => {
  const files = await filesIn("import { PixelBuffer } from 'brickyard'; console.log(PixelBuffer);");
  expect(files).toMatch(/pixel-font\.ts/);
  expect(files.match(/.*(node_modules|src\/(ecs|level|breakout)\/).*/g)).toBeNull();
});
