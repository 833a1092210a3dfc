import { type Declaration, Declarations } from './declarations.ts';

const ENTRIES = {
  brickyard: 'index.d.ts',
  'brickyard/web': 'web.d.ts',
  'brickyard/testing': 'testing/index.d.ts',
  'brickyard/vite': 'vite/index.d.ts',
};

export interface Reference {
  /** The Markdown of each page, by its path. */
  readonly pages: Readonly<Record<string, string>>;
  /** The exports that have no doc comment. */
  readonly undocumented: readonly string[];
}

/** The API reference: every export, and every type that a user can reach through one. */
export function makeReference(): Reference {
  const declarations = new Declarations();
  const entries = Object.entries(ENTRIES).map(([name, file]) => ({
    name,
    file,
    exported: declarations.exportsOf(file),
  }));
  const listed = new Set(entries.flatMap(({ exported }) => exported));
  const undocumented = [...listed].filter(({ doc }) => doc === '').map(({ name }) => name);

  const pages = entries.map(({ name, file, exported }) => {
    const isType = (it: Declaration): boolean =>
      /^(type|interface) /.test(it.code) || declarations.exportsOnlyType(file, it.name);
    const reached = new Set(exported);
    for (const declaration of reached) {
      for (const mentioned of declarations.mentionedBy(declaration)) if (!listed.has(mentioned)) reached.add(mentioned);
    }
    const others = [...reached].slice(exported.length).sort((one, other) => one.name.localeCompare(other.name, 'en'));
    for (const other of others) listed.add(other);
    const parts = [
      `# \`${name}\``,
      '<!-- Made by `npm run api` from the doc comments. -->',
      ...sectionOf(
        'Functions, classes and values',
        exported.filter((it) => !isType(it)),
      ),
      ...sectionOf('Types', exported.filter(isType)),
      ...sectionOf('Types that these mention, which cannot be imported', others),
    ];
    return [`docs/api/${name.split('/').at(-1)}.md`, `${parts.join('\n\n')}\n`];
  });
  return { pages: Object.fromEntries(pages) as Record<string, string>, undocumented };
}

function sectionOf(title: string, declarations: readonly Declaration[]): string[] {
  const entries = declarations.flatMap(({ name, doc, code }) => [
    `### ${name}`,
    doc,
    `\`\`\`typescript\n${code}\n\`\`\``,
  ]);
  return entries.length === 0 ? [] : [`## ${title}`, ...entries.filter(Boolean)];
}
