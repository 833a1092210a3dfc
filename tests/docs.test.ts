import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { makeReference } from '../scripts/api/reference.ts';
import { filesIn } from '../src/node/files.ts';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs').map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith('.md'),
);
const read = (file) => readFileSync(file, 'utf8');

test('every export is documented, and the public API is as its reference has it (if it should change: npm run api)', () => {
  const { pages, undocumented } = makeReference();
  expect(undocumented).toEqual([]);
  for (const [path, text] of Object.entries(pages)) expect(read(path)).toBe(text);
});

test("the reference lists as values just what the package's entries export at run time", async () => {
  const entries = { brickyard: await import('brickyard'), testing: await import('brickyard/testing') };
  for (const [page, entry] of Object.entries(entries)) {
    const [values] = read(`docs/api/${page}.md`).split('\n## Types\n');
    expect(values.match(/(?<=^### ).*/gm).sort()).toEqual(Object.keys(entry).sort());
  }
});

test('every TypeScript sample in the docs compiles', () => {
  // Within node_modules, where the samples find vite and vitest and no other tool finds them.
  const folder = mkdtempSync(resolve('node_modules/.samples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = PAGES.flatMap((page) =>
    [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
      // A sample that names its file can be imported by the others on its page.
      const file = join(folder, page, /^\/\/ (\S+\.ts)\n/.exec(code)?.[1] ?? `sample-${index + 1}.ts`);
      const unique = existsSync(file) ? file.replace(/\.ts$/, `-${index + 1}.ts`) : file;
      mkdirSync(dirname(unique), { recursive: true });
      writeFileSync(unique, `${code}\nexport {};\n`);
      return unique;
    }),
  );
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions,
    include: [],
    files: [...files, resolve('src/vite/level-import.ts')],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  });

  expect(files.length).toBeGreaterThan(20);
  expect([stdout, status]).toEqual(['', 0]);
});

test('every link between the docs leads somewhere', () => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w\- ]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```/gs, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
