import type { App } from '../../app/app.ts';
import { element } from '../../app/dom.ts';
import { clamp } from '../../math/scalar.ts';
import { type Vector, vectors } from '../../math/vector.ts';
import { aimAlong, headingOf, type Launch, launchOf } from '../experiment.ts';
import type { Lab } from '../lab.ts';

const ARROWS: Readonly<Record<string, Vector>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** What an arrow key does: world units, and degrees. With Shift it does five times as much. */
const NUDGE = { place: 0.05, aim: 1 };
/** From the ball to its aim, in pixels. */
const REACH = 46;
/** The aim stays so many pixels inside the picture, where it can be reached. */
const EDGE = 10;

/** Short figures keep the page's address short. */
const shortened = (value: number): number => Number(value.toFixed(2));

/** Buttons over a picture that move the ball's start and turn its aim, by dragging or by the arrow keys. */
export function addHandles(app: App, lab: Lab, name: string): { readonly isHeld: boolean } {
  const state = { isHeld: false };
  const moveTo = ({ x, y }: Vector): void => lab.moveBall({ x: shortened(x), y: shortened(y) });
  const turnTo = (aim: number): void => lab.change({ aim: shortened(aim % 360) });

  function aimAt(spot: Vector): void {
    const launch = launchOf(lab.experiment);
    if (launch) turnTo(aimAlong(vectors.subtract(spot, launch)));
  }

  function handle(
    kind: 'start' | 'aim',
    drag: (spot: Vector) => void,
    nudge: (launch: Launch, push: Vector) => void,
  ): HTMLElement {
    const button: HTMLElement = element(`button.handle.${kind}`, {
      type: 'button',
      'aria-label': `The ball’s ${kind}, in ${name}`,
      'aria-describedby': 'hint',
      onpointerdown(event: PointerEvent) {
        button.setPointerCapture(event.pointerId);
        state.isHeld = true;
      },
      onlostpointercapture() {
        state.isHeld = false;
      },
      onpointermove({ clientX, clientY, pointerId }: PointerEvent) {
        if (!button.hasPointerCapture(pointerId)) return;
        const { left, top } = app.ui.getBoundingClientRect();
        drag(app.spotAt({ x: clientX - left, y: clientY - top }));
      },
      onkeydown(event: KeyboardEvent) {
        const [launch, arrow] = [launchOf(lab.experiment), ARROWS[event.code]];
        if (!launch || !arrow || event.altKey || event.metaKey) return;
        event.preventDefault();
        nudge(launch, vectors.scale(arrow, event.shiftKey ? 5 : 1));
      },
    });
    return button;
  }

  const start = handle('start', moveTo, (launch, push) =>
    moveTo(vectors.add(launch, vectors.scale(push, NUDGE.place))),
  );
  const aim = handle('aim', aimAt, (launch, push) => turnTo(launch.aim + (push.x + push.y) * NUDGE.aim));
  app.ui.append(start, aim);
  app.clicked.listen(({ control, ...spot }) => (control === 'MouseLeft' || control === 'Touch') && aimAt(spot));

  app.ticked.listen(() => {
    const launch = launchOf(lab.experiment);
    start.hidden = aim.hidden = !launch || lab.isMagnified;
    if (!launch) return;
    const at = app.camera.toScreen(launch);
    const tip = vectors.add(at, vectors.scale(headingOf(launch.aim), REACH));
    start.style.translate = `${at.x}px ${at.y}px`;
    aim.style.translate = `${clamp(tip.x, EDGE, app.width - EDGE)}px ${clamp(tip.y, EDGE, app.height - EDGE)}px`;
    aim.style.rotate = `${launch.aim}deg`;
  });
  return state;
}
