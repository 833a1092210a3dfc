import { readdirSync } from 'node:fs';
import { createWorld, parseLevel, stepWorld, tutorial } from 'brickyard';
import { expect, test } from 'vitest';
import { createField } from '../../examples/tutorial/field.ts';
import { Fragment, moveFragments, shatterBricks } from '../../examples/tutorial/fragments.ts';
import { readProjectFile } from '../support.ts';

const sourcesOf = (example) =>
  Object.fromEntries(
    readdirSync(new URL(`../../examples/${example}`, import.meta.url))
      .filter((name) => name.endsWith('.ts'))
      .map((name) => [name, String(readProjectFile(`examples/${example}/${name}`))]),
  );

test('the tutorial page shows the whole of the example, which is under 100 lines', () => {
  const samples = String(readProjectFile('docs/tutorial.md')).matchAll(/```ts\n\/\/ src\/(\S+)\n(.*?)```/gs);
  const sources = sourcesOf('tutorial');
  expect(Object.fromEntries([...samples].map(([, name, code]) => [name, code]))).toEqual(sources);
  expect(Object.values(sources).join('').split('\n').length).toBeLessThan(100);
});

test('the field that it builds is that of the tutorial level', () => {
  const describe = (world) => {
    const { columns, rows } = world.grid;
    const cells = Array.from({ length: columns * rows }, (_, cell) =>
      world.tileAt(cell % columns, Math.floor(cell / columns)),
    );
    const ball = ['x', 'y', 'vx', 'vy', 'radius'].map((field) =>
      world.balls[field][world.balls.entities[0]].toFixed(5),
    );
    return { cells, ball, floor: world.floor };
  };
  expect(describe(createField())).toEqual(describe(createWorld(parseLevel(readProjectFile('levels/tutorial.json')))));
});

test('a hit makes 100 fragments, which are gone after three seconds', () => {
  const world = createField();
  while (world.store(Fragment).count === 0 && world.steps < 600) stepWorld(world, [tutorial, shatterBricks]);
  expect(world.store(Fragment).count).toBe(100);
  for (let step = 0; step <= 3 * world.hz; step++) stepWorld(world, [moveFragments]);
  expect(world.store(Fragment).count).toBe(0);
});

test.each(['noise', 'sprites', 'tutorial', 'golf'])(
  '%s imports the public entries and its own files alone',
  (example) => {
    const imports = Object.values(sourcesOf(example)).flatMap((code) =>
      [...code.matchAll(/from '(.*)'/g)].map(([, name]) => name),
    );
    expect(new Set(imports.filter((name) => !name.startsWith('./')))).toEqual(new Set(['brickyard', 'brickyard/web']));
  },
);
