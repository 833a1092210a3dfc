import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { filesIn } from '../../src/node/files.ts';

/** One top-level statement of a declaration file. */
export interface Declaration {
  readonly name: string;
  readonly file: string;
  /** Its doc comment as prose; empty if it has none. */
  readonly doc: string;
  readonly code: string;
}

/** The package's type declarations, as users get them, by path. */
export class Declarations {
  readonly #texts: ReadonlyMap<string, string>;
  readonly #parsed = new Map<string, Declaration[]>();

  // TypeScript 7 has no API, but what it emits is regular enough to read as text.
  constructor() {
    const folder = mkdtempSync(join(tmpdir(), 'brickyard-types-'));
    try {
      const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--emitDeclarationOnly'];
      execFileSync(process.execPath, [...tsc, '--outDir', folder], { stdio: ['ignore', 'inherit', 'inherit'] });
      this.#texts = new Map(filesIn(folder).map((file) => [join(file), readFileSync(join(folder, file), 'utf8')]));
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  /** What an entry exports, by name. */
  exportsOf(entry: string): Declaration[] {
    const file = join(entry);
    const passedOn = [...this.#links(file, 'export')].map(([name, from]) => this.#mustFind(from, name));
    const own = this.#declared(file).filter(({ name }) =>
      new RegExp(`^export \\w+ (\\w+ )?${name}\\b`, 'm').test(this.#text(file)),
    );
    return [...passedOn, ...own, ...this.#barrels(file).flatMap((barrel) => this.exportsOf(barrel))].sort(
      (one, other) => one.name.localeCompare(other.name, 'en'),
    );
  }

  /** Whether an entry gives only the type of a name, as it does for a class that users are handed and never make. */
  exportsOnlyType(entry: string, name: string): boolean {
    const asType = new RegExp(`^export (type \\{[^}]*|\\{.*\\btype )\\b${name}\\b`, 'm');
    return [join(entry), ...this.#barrels(join(entry))].some((file) => asType.test(this.#text(file)));
  }

  /** The declarations of ours that one mentions. */
  mentionedBy({ code, file }: Declaration): Declaration[] {
    const bare = code.replace(/\/\*.*?\*\//gs, '');
    const words = new Set(bare.match(/(?<![.\w'"])[A-Z]\w*|(?<=typeof )\w+/g));
    const inline = [...bare.matchAll(/import\("(\.[^"]+)"\)\.(\w+)/g)].map(([, from, name]) =>
      this.#find(resolve(file, from), name),
    );
    return [...[...words].map((word) => this.#find(file, word)), ...inline].filter((found) => found !== undefined);
  }

  /** The files whose exports one passes on whole. */
  #barrels(file: string): string[] {
    return Array.from(this.#text(file).matchAll(/^export \* from '(.*)';/gm), ([, from]) => resolve(file, from));
  }

  #mustFind(file: string, name: string): Declaration {
    const found = this.#find(file, name);
    if (!found) throw new Error(`${file} does not declare ${name}`);
    return found;
  }

  #find(file: string, name: string): Declaration | undefined {
    const own = this.#declared(file).find((declaration) => declaration.name === name);
    const from = this.#links(file, 'import').get(name) ?? this.#links(file, 'export').get(name);
    return own ?? (from === undefined ? undefined : this.#find(from, name));
  }

  /** The file that each name is imported or passed on from. */
  #links(file: string, keyword: 'import' | 'export'): Map<string, string> {
    const statements = this.#text(file).matchAll(new RegExp(`^${keyword} (?:type )?\\{(.*)\\} from '(\\..*)';`, 'gm'));
    return new Map(
      [...statements].flatMap(([, names, from]) =>
        (names.match(/\w+(?=\s*(,|$))/g) ?? []).map((name) => [name, resolve(file, from)] as const),
      ),
    );
  }

  #declared(file: string): Declaration[] {
    const statement =
      /^(?:\/\*\*((?:(?!\*\/)[^])*)\*\/\n)?(?:export )?(?:declare )?((?:(?:abstract )?class|function|const|type|interface) (\w+).*(?:\n[ }\])>].*)*)/gm;
    const declared =
      this.#parsed.get(file) ??
      [...this.#text(file).matchAll(statement)].map(([, doc = '', code, name]) => ({
        name,
        file,
        doc: doc.replace(/\s*\n\s*\*?\s*/g, ' ').trim(),
        code: code
          .replace(/\n +(#private|private constructor\(\));/g, '')
          .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2)),
      }));
    this.#parsed.set(file, declared);
    return declared;
  }

  #text(file: string): string {
    return this.#texts.get(file) ?? '';
  }
}

function resolve(file: string, specifier: string): string {
  return join(dirname(file), specifier.replace(/\.[jt]s$/, '.d.ts'));
}
