import { stepWorld, swept } from 'brickyard';
import { addDebugLayer, createApp, element, WorldView } from 'brickyard/web';
import { createField, HZ, SIDE, setCount } from './swarm.ts';

const FIRST_COUNT = 30_000;
const SYSTEMS = [swept];
/** The figures are averages over this long, in milliseconds. */
const REPORT_GAP = 500;

const whole = (value: number): string => Math.round(value).toLocaleString('en');

void createApp({
  title: 'Thousands of balls eating through rings of bricks',
  background: '#0e1220',
  hz: HZ,
  create(app) {
    const world = createField();
    setCount(world, FIRST_COUNT);
    app.world = world;
    app.add(new WorldView(world));
    addDebugLayer(app);
    app.panning = 'free';
    app.camera.zoomRange = [0.5, 48];
    app.camera.fit({ x: 0, y: 0, width: SIDE, height: SIDE });

    const slider = element('input', { type: 'range', min: 1000, max: 100_000, step: 1000, value: FIRST_COUNT });
    slider.addEventListener('input', () => setCount(world, slider.valueAsNumber));
    const again = element('button.chip', { onclick: () => location.reload() }, 'Start again');
    const figures = element('p');
    app.ui.append(element('div.panel', {}, element('label', {}, 'Balls', slider), again, figures));

    let tally = { since: performance.now(), stepping: 0, steps: 0, frames: 0 };
    return {
      update() {
        const start = performance.now();
        stepWorld(world, SYSTEMS);
        tally.stepping += performance.now() - start;
        tally.steps++;
      },
      draw() {
        const elapsed = performance.now() - tally.since;
        tally.frames++;
        if (elapsed < REPORT_GAP || tally.steps === 0) return;
        const step = tally.stepping / tally.steps;
        figures.textContent = [
          `${whole(world.balls.count)} balls, ${whole(world.bricksLeft)} bricks left`,
          `${step.toFixed(2)} ms a step, ${whole((step * 1e6) / world.balls.count)} ns a ball`,
          `${((tally.frames * 1000) / elapsed).toFixed(1)} frames a second. Drag to pan; scroll or pinch to zoom.`,
        ].join('\n');
        tally = { since: performance.now(), stepping: 0, steps: 0, frames: 0 };
      },
    };
  },
});
