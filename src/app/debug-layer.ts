import type { System, World } from '../breakout/world/world.ts';
import type { Vector } from '../math/vector.ts';
import { PALETTE } from '../picture/palette.ts';
import { Shapes } from '../render/shapes.ts';
import type { App } from './app.ts';
import { element, setText } from './dom.ts';

/** How often the figures change, in milliseconds: a reader cannot follow every frame. */
const REPORT_GAP = 400;
const MOST_CONTACTS = 24;
const MOST_PROBED = 200;
const PROBES = [
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
];
const PANEL_STYLE =
  'position:absolute;left:8px;bottom:8px;max-height:calc(100% - 32px);overflow:auto;z-index:4;padding:8px;border-radius:6px;background:#000d;color:#fff;font:12px/1.3 ui-monospace,monospace';

/**
 * Fills the debug layer, which Shift+D shows: the cursor, the frame's time, pause and step, and for `app.world` each
 * system's time, entity counts, the balls' probes and the latest contacts' normals. It does no work while hidden.
 */
export function addDebugLayer(app: App): void {
  const shapes = app.add(new Shapes(), 'debug');
  const figures = element('pre', { style: 'margin:0 0 6px;font:inherit' });
  const press = (action: () => void) => (): void => {
    action();
    setText(pause, app.isPaused ? 'Run' : 'Pause');
  };
  const togglePause = press(() => {
    app.isPaused = !app.isPaused;
  });
  const stepOnce = press(() => {
    app.isPaused = true;
    app.step();
  });
  const pause = element('button', { onclick: togglePause }, 'Pause');
  app.surface.debug.append(
    element('div', { style: PANEL_STYLE }, figures, pause, ' ', element('button', { onclick: stepOnce }, 'Step')),
  );

  let watch: Watch | undefined;
  let reportedAt = 0;
  app.ticked.listen(() => {
    const world = app.layers.debug ? app.world : undefined;
    if (watch?.world !== world) {
      watch?.stop();
      watch = world && new Watch(world);
    }
    if (!app.layers.debug) return;
    watch?.draw(shapes);
    if (performance.now() - reportedAt < REPORT_GAP && !app.isPaused) return;
    reportedAt = performance.now();
    setText(figures, [...describeFrame(app), ...(watch?.report() ?? [])].join('\n'));
  });
  app.own({ destroy: () => watch?.stop() });
}

function describeFrame(app: App): string[] {
  const { pointer, timing } = app;
  const spot = app.spotAt(pointer);
  return [
    line('cursor', `${pointer.x.toFixed(0)}, ${pointer.y.toFixed(0)} px`),
    line('tile', `${spot.column}, ${spot.row} (${spot.x.toFixed(2)}, ${spot.y.toFixed(2)})`),
    line('frame', `${(timing.gap * 1000).toFixed(1)} ms, ${(timing.work * 1000).toFixed(1)} busy`),
  ];
}

function line(name: string, value: string | number): string {
  return `${name.padEnd(16)} ${value}`;
}

/** Times one world's systems, and keeps its latest contacts. */
class Watch {
  readonly world: World;
  /** Browsers blur their clocks, so only an average over many steps means anything. */
  readonly #times = new Map<System, { total: number; calls: number }>();
  readonly #contacts: { at: Vector; normal: Vector }[] = [];

  constructor(world: World) {
    this.world = world;
    world.callSystem = (system) => this.#call(system);
  }

  stop(): void {
    this.world.callSystem = undefined;
  }

  report(): string[] {
    const { steps, stores } = this.world;
    const counts = [...stores]
      .filter(([, store]) => store.count > 0)
      .map(([{ name }, { count }]) => line(name.replace(/^brickyard\./, ''), count));
    const times = [...this.#times].map(([{ name }, { total, calls }]) =>
      line(name || 'unnamed', `${((total / calls) * 1000).toFixed(1)} µs`),
    );
    return [line('step', steps), '', ...counts, '', ...times];
  }

  draw(shapes: Shapes): void {
    const { x, y, radius, entities } = this.world.balls;
    for (const ball of entities.slice(0, MOST_PROBED)) {
      for (const [across, down] of PROBES) {
        const probe = { x: x[ball] + across * radius[ball], y: y[ball] + down * radius[ball] };
        shapes.circle(probe, radius[ball] / 4, { tint: PALETTE.red });
      }
    }
    this.#contacts.forEach(({ at, normal }, index, { length }) => {
      const paint = { tint: PALETTE.leaf, alpha: (index + 1) / length };
      shapes.circle(at, 0.1, paint);
      shapes.line(at, { x: at.x + normal.x * 1.2, y: at.y + normal.y * 1.2 }, 0.07, paint);
    });
  }

  #call(system: System): void {
    const { events } = this.world;
    const firstEvent = events.count;
    const start = performance.now();
    system(this.world);
    const time = this.#times.get(system) ?? { total: 0, calls: 0 };
    // Old steps fade out of the average.
    time.total = time.total * 0.998 + performance.now() - start;
    time.calls = time.calls * 0.998 + 1;
    this.#times.set(system, time);

    for (let index = Math.max(firstEvent, events.count - MOST_CONTACTS); index < events.count; index++) {
      const { x, y, normalX, normalY } = events.at(index);
      if (normalX === 0 && normalY === 0) continue;
      if (this.#contacts.push({ at: { x, y }, normal: { x: normalX, y: normalY } }) > MOST_CONTACTS)
        this.#contacts.shift();
    }
  }
}
