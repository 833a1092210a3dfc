import { type Child, element } from '../../app/dom.ts';
import { shapeOf } from '../../breakout/level/field.ts';
import { LIMITS } from '../../breakout/level/limits.ts';
import { COLLISION_NAMES } from '../../breakout/level/names.ts';
import type { Path } from '../../level/problem.ts';
import { toThousandths } from '../../math/scalar.ts';
import type { Vector } from '../../math/vector.ts';
import { burstsOfTyping } from '../model/bursts.ts';
import { columnsOf } from '../model/cells.ts';
import type { Edit } from '../model/document.ts';
import { addBall, removeBall, resize, setCell, setField } from '../model/edits.ts';
import { angleOf, directionOf, snap } from '../model/pieces.ts';
import type { Sketch } from '../model/reading.ts';
import type { Workbench } from '../model/workbench.ts';
import type { Panel } from './panel.ts';

/** The part of the level that stays in place when it is resized. */
const ANCHORS: Readonly<Record<string, Vector>> = {
  'top middle': { x: 0.5, y: 0 },
  'top left': { x: 0, y: 0 },
  'top right': { x: 1, y: 0 },
  'bottom middle': { x: 0.5, y: 1 },
  'bottom left': { x: 0, y: 1 },
  'bottom right': { x: 1, y: 1 },
};

/** The level's other fields, as a form. An empty box shows its default, and writes nothing to the file. */
export function levelPanel(bench: Workbench): Panel {
  const refreshers: ((sketch: Sketch) => void)[] = [];
  const burst = burstsOfTyping();
  const field = (label: string, input: HTMLElement, size = ''): HTMLElement =>
    element('label.field', { class: size }, element('span', {}, label), input);
  const group = (title: Child, ...fields: Child[]): HTMLElement =>
    element('fieldset', {}, element('legend', {}, title), element('div.fields', {}, fields));

  function refresh(): void {
    const { sketch } = bench.document.reading;
    root.disabled = !sketch;
    if (sketch) for (const show of refreshers) show(sketch);
  }

  /** A box that refuses its value, or is left empty, shows the level's own again. */
  function commit(edit: Edit | undefined): void {
    if (edit) bench.apply(edit);
    refresh();
  }

  function text(label: string, key: 'name' | 'author' | 'hint', maxlength: number): HTMLElement {
    const input = element('input', { type: 'text', maxlength, autocomplete: 'off' });
    input.addEventListener('input', () => bench.apply(setField([key], input.value || undefined), burst()));
    refreshers.push(({ level }) => {
      if (input.value !== level[key]) input.value = level[key];
    });
    return field(label, input, 'whole');
  }

  function number(
    label: string,
    read: (sketch: Sketch) => { value: unknown; fallback?: unknown },
    edit: (value: number | undefined) => Edit,
    attributes = {},
  ): HTMLElement {
    const input = element('input', { type: 'number', step: 'any', ...attributes });
    let shown: string | undefined;
    input.addEventListener('change', () => {
      shown = undefined;
      if (!input.validity.valid) bench.refused.send(`${label}: ${input.validationMessage}`);
      commit(input.validity.valid ? edit(input.value === '' ? undefined : input.valueAsNumber) : undefined);
    });
    refreshers.push((sketch) => {
      const { value, fallback } = read(sketch);
      const wanted = typeof value === 'number' ? String(value) : '';
      // What is being typed is left alone, unless the value has changed under it.
      if (wanted !== shown) input.value = shown = wanted;
      input.placeholder = typeof fallback === 'number' ? String(toThousandths(fallback)) : 'none';
    });
    return field(label, input);
  }

  function numberAt(label: string, pathOf: () => Path): HTMLElement {
    const read = ({ file, level }: Sketch): { value: unknown; fallback: unknown } => ({
      value: valueAt(file, pathOf()),
      fallback: valueAt(level, pathOf()),
    });
    return number(label, read, (value) => setField(pathOf(), value));
  }

  const select = (names: readonly string[]): HTMLSelectElement =>
    element(
      'select',
      {},
      names.map((name) => element('option', {}, name)),
    );
  const button = (label: string, onclick: () => void): HTMLButtonElement =>
    element('button.by-button', { type: 'button', onclick }, label);
  const ofRules = (label: string, key: string): HTMLElement => numberAt(label, () => ['rules', key]);
  const ofBat = (label: string, key: string): HTMLElement => numberAt(label, () => ['bat', key]);
  const ofBall = (label: string, key: string): HTMLElement => numberAt(label, () => ['balls', bench.choices.ball, key]);

  const anchor = select(Object.keys(ANCHORS));
  const sizeOf = ({ level }: Sketch): [number, number] => [columnsOf(level), level.tiles.length];
  const extents = ['Columns', 'Rows'].map((label, side) =>
    number(
      label,
      (sketch) => ({ value: sizeOf(sketch)[side] }),
      (value) => (sketch) => {
        const [columns, rows] = sizeOf(sketch).with(side, value ?? sizeOf(sketch)[side]);
        return resize(columns, rows, ANCHORS[anchor.value])(sketch);
      },
      { min: 1, max: LIMITS.cells, step: 1 },
    ),
  );
  const cellSides = ['Cell width', 'Cell height'].map((label, side) =>
    number(
      label,
      ({ file }) => ({ value: file.cell?.[side], fallback: 1 }),
      (value = 1) =>
        (sketch) => {
          const [width, height] = sketch.level.cell.with(side, value);
          return setCell(width, height)(sketch);
        },
      { min: LIMITS.cellSide[0], max: LIMITS.cellSide[1] },
    ),
  );

  const collision = select(COLLISION_NAMES);
  collision.addEventListener('change', () => commit(setField(['rules', 'collision'], collision.value)));
  const hasBat = element('input', { type: 'checkbox', role: 'switch' });
  hasBat.addEventListener('change', () => commit(setField(['bat'], hasBat.checked ? undefined : false)));
  const batFields = [ofBat('Bat x', 'x'), ofBat('Bat y', 'y'), ofBat('Width', 'width'), ofBat('Bat speed', 'speed')];

  const ballTitle = element('span');
  const angle = number(
    'Aim, in degrees',
    ({ level }) => ({ value: Math.round(angleOf(level.balls[bench.choices.ball]?.direction ?? [0, -1]) * 10) / 10 }),
    (value) => setField(['balls', bench.choices.ball, 'direction'], value === undefined ? value : directionOf(value)),
  );
  const nextBall = button('Next ball', () => bench.choose({ ball: (bench.choices.ball + 1) % ballCount() }));
  const ballCount = (): number => bench.document.reading.sketch?.level.balls.length ?? 0;
  const ballFields = [
    ofBall('Ball x', 'x'),
    ofBall('Ball y', 'y'),
    angle,
    ofBall('Ball speed', 'speed'),
    ofBall('Radius', 'radius'),
    button('Remove', () => commit(removeBall(bench.choices.ball))),
  ];
  const newBall = button('Add a ball', () => {
    commit((sketch) => {
      const { columns, rows, cellWidth, cellHeight } = shapeOf(sketch.level);
      const y = sketch.level.bat ? sketch.level.bat.y - 3 : (rows - 1.5) * cellHeight;
      return addBall({ x: snap((columns * cellWidth) / 2), y: snap(Math.max(y, 0.5)) })(sketch);
    });
    bench.choose({ ball: ballCount() - 1 });
  });

  refreshers.push(({ level: { rules, bat, balls } }) => {
    collision.value = rules.collision;
    hasBat.checked = bat !== false;
    for (const it of batFields) it.hidden = !bat;
    for (const it of ballFields) it.hidden = balls.length === 0;
    nextBall.hidden = balls.length < 2;
    ballTitle.textContent = balls.length > 0 ? `Ball ${bench.choices.ball + 1} of ${balls.length}` : 'Balls';
  });

  const root = element(
    'fieldset.form',
    {},
    group('About', text('Name', 'name', 200), text('Author', 'author', 200), text('Hint', 'hint', 400)),
    group('Size', extents, field('When resized, keep the', anchor, 'whole'), cellSides),
    group(ballTitle, ballFields, newBall, nextBall),
    group('Bat', element('label.by-setting.whole', {}, element('span.by-label', {}, 'Has a bat'), hasBat), batFields),
    group(
      'Rules',
      [ofRules('Lives', 'lives'), ofRules('Serve speed', 'speed')],
      [ofRules('Drop chance', 'dropChance'), ofRules('Floor y', 'floor')],
      field('Collisions', collision, 'whole'),
    ),
  );
  return { root, refresh };
}

function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}
