import type { Actions } from './actions.ts';

/** The buttons of the standard layout, by index. */
const BUTTONS = 'A B X Y L1 R1 L2 R2 Select Start L3 R3 Up Down Left Right'.split(' ');
/** The left stick is the direction pad too: its axis, and the sign that each direction has on it. */
const STICK: Readonly<Record<string, readonly [axis: number, sign: number]>> = {
  Left: [0, -1],
  Right: [0, 1],
  Up: [1, -1],
  Down: [1, 1],
};
const DEAD_ZONE = 0.25;

/** Returns a function that feeds all gamepads to the actions. Browsers send no events for them: call it each frame. */
export function pollGamepads(actions: Actions): () => void {
  const pushes = new Float64Array(BUTTONS.length);
  let hadPads = false;
  return () => {
    const pads = connectedPads();
    if (pads.length === 0 && !hadPads) return;
    hadPads = pads.length > 0;
    BUTTONS.forEach((name, index) => {
      const push = pads.reduce((most, pad) => Math.max(most, pushOf(pad, name, index)), 0);
      if (push !== pushes[index]) actions.set(`Pad${name}`, push);
      pushes[index] = push;
    });
  };
}

function pushOf({ buttons, axes }: Gamepad, name: string, index: number): number {
  if (buttons[index]?.pressed) return 1;
  if (!(name in STICK)) return 0;
  const [axis, sign] = STICK[name];
  return Math.max(((axes[axis] ?? 0) * sign - DEAD_ZONE) / (1 - DEAD_ZONE), 0);
}

function connectedPads(): Gamepad[] {
  // The call is missing on a page that is not secure, and throws in a frame that is not allowed it.
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return [];
  }
}
