import { type ESTree, parseSync, Visitor } from 'vite';

/** One small change to a bundle. */
export interface Mutant {
  /** The file, the declaration and the change. It stays the same while other declarations are edited. */
  readonly name: string;
  /** The line that it changes, as it was. */
  readonly line: string;
  readonly code: string;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const swapsOf = (...pairs: [string, string][]): Map<string, string> =>
  new Map(pairs.flatMap(([one, other]) => [[one, other] as const, [other, one] as const]));

const OPERATORS = swapsOf(
  ['+', '-'],
  ['*', '/'],
  ['+=', '-='],
  ['*=', '/='],
  ['<', '>='],
  ['>', '<='],
  ['===', '!=='],
  ['&&', '||'],
);
const FUNCTIONS = swapsOf(['Math.min', 'Math.max'], ['Math.floor', 'Math.ceil'])
  .set('Math.abs', '')
  .set('Math.sqrt', '');

/** Every mutant of a bundle, but for those in the declarations that are named in `except`. */
export function mutantsOf(bundle: string, except: readonly string[] = []): Mutant[] {
  const { program } = parseSync('bundle.js', bundle);
  const seen = new Map<string, number>();
  return editsOf(bundle, program).flatMap((edit) => {
    const { start, end, text } = edit;
    // The bundler heads each file's code with its path.
    const file = [...bundle.slice(0, start).matchAll(/^\/\/ (?:\S*\/)?(\S+\.ts)$/gm)].at(-1)?.[1];
    const declaration = nameOf(program.body.find((it) => it.start <= start && end <= it.end));
    if (!file || !declaration || except.includes(declaration)) return [];
    const name = `${file} ${declaration}: ${bundle.slice(start, end)} → ${text}`.replace(/\s+/g, ' ');
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    const line = bundle.slice(bundle.lastIndexOf('\n', start) + 1, bundle.indexOf('\n', start)).trim();
    return { line, name: count > 1 ? `${name} (${count})` : name, code: applyEdits(bundle, [edit]) };
  });
}

function editsOf(code: string, program: ESTree.Program): Edit[] {
  const edits: Edit[] = [];
  const textOf = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  const replace = ({ start, end }: ESTree.Span, text: string): void => void edits.push({ start, end, text });
  function swapOperator(node: ESTree.Span & { left: ESTree.Span; operator: string; right: ESTree.Span }): void {
    const other = OPERATORS.get(node.operator);
    // To divide by -1 is to multiply by it.
    if (!other || (node.operator === '*=' && textOf(node.right) === '-1')) return;
    replace(node, `${textOf(node.left)} ${other} ${textOf(node.right)}`);
  }
  new Visitor({
    BinaryExpression: swapOperator,
    LogicalExpression: swapOperator,
    AssignmentExpression: swapOperator,
    UnaryExpression: (node) => replace(node, textOf(node.argument)),
    IfStatement: ({ test }) => replace(test, 'false'),
    ExpressionStatement: (node) => replace(node, ';'),
    CallExpression(node) {
      const other = FUNCTIONS.get(textOf(node.callee));
      if (other !== undefined) replace(node, `${other}(${node.arguments.map(textOf).join(', ')})`);
    },
    Literal(node) {
      if (typeof node.value === 'boolean') replace(node, String(!node.value));
      if (typeof node.value === 'number') replace(node, String(node.value === 1 ? 0 : node.value + 1));
    },
  }).visit(program);
  return edits;
}

function nameOf(node: ESTree.Node | undefined): string | undefined {
  if (node?.type === 'VariableDeclaration') return nameOf(node.declarations[0].id);
  if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') return node.id?.name;
  return node?.type === 'Identifier' ? node.name : undefined;
}

/** The code with a call of `countLoop()` in each turn of a loop. */
export function withLoopGuards(code: string): string {
  const edits: Edit[] = [];
  function guard({ test, body }: { test: ESTree.Span | null; body: ESTree.Span }): void {
    if (test) edits.push({ start: test.start, end: test.start, text: 'countLoop(), ' });
    else edits.push({ start: body.start, end: body.start, text: 'if (countLoop(), true) ' });
  }
  const visitor = new Visitor({ ForStatement: guard, WhileStatement: guard, DoWhileStatement: guard });
  visitor.visit(parseSync('bundle.js', code).program);
  return applyEdits(code, edits);
}

function applyEdits(code: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((one, other) => other.start - one.start)
    .reduce((edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end), code);
}
