import { rayListeners } from '../ecs/ray-listeners.ts';
import type { System, TileWorld } from '../ecs/world.ts';
import { Shapes } from '../render/shapes.ts';
import type { App } from './app.ts';
import { DebugMarks, MOST_CONTACTS } from './debug-marks.ts';
import { element, setText } from './dom.ts';

/** How often the figures change, in milliseconds: a reader cannot follow every frame. */
const REPORT_GAP = 400;
const PANEL_STYLE =
  'position:absolute;left:8px;bottom:8px;max-height:calc(100% - 32px);overflow:auto;z-index:4;padding:8px;border-radius:6px;background:#000d;color:#fff;font:12px/1.3 ui-monospace,monospace';

/**
 * Fills the debug layer, which Shift+D shows: the cursor, the frame's time, pause and step, and for `app.world` each
 * system's time, entity counts, balls' probes, bodies, and the latest contacts and rays. It does no work while hidden.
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
    watch?.marks.draw(shapes);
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
  return `${name.padEnd(18)} ${value}`;
}

/** Times one world's systems, and tells its marks of each contact and ray. */
class Watch {
  readonly world: TileWorld;
  readonly marks: DebugMarks;
  /** Browsers blur their clocks, so only an average over many steps means anything. */
  readonly #times = new Map<System, { total: number; calls: number }>();

  constructor(world: TileWorld) {
    this.world = world;
    this.marks = new DebugMarks(world);
    world.callSystem = (system) => this.#call(system);
    rayListeners.set(world, (from, to, hit) => this.marks.addRay(from, to, hit));
  }

  stop(): void {
    this.world.callSystem = undefined;
    rayListeners.delete(this.world);
  }

  report(): string[] {
    const { steps, storages } = this.world;
    const counts = [...storages.values()]
      .filter(({ store }) => store.count > 0)
      .map(({ component, store }) => line(component.name.replace(/^brickyard\./, ''), store.count));
    const times = [...this.#times].map(([{ name }, { total, calls }]) =>
      line(name || 'unnamed', `${((total / calls) * 1000).toFixed(1)} µs`),
    );
    return [line('step', steps), '', ...counts, '', ...times];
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
      this.marks.addEvent(events.at(index));
    }
  }
}
