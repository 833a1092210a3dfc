import type { Actions } from './actions.ts';
import { PAD_BUTTONS } from './control-names.ts';

/** The left stick is the direction pad too: its axis, and the sign that each direction has on it. */
const STICK: Readonly<Record<string, readonly [axis: number, sign: number]>> = {
  Left: [0, -1],
  Right: [0, 1],
  Up: [1, -1],
  Down: [1, 1],
};
const DEAD_ZONE = 0.25;
const TRIGGER_DEAD_ZONE = 0.1;
/** A pedal only passes through its middle. An axis that stays there for this many frames is a stick. */
const FRAMES_TO_SETTLE = 30;

/** A gamepad in this frame, and where its first two axes rest. */
interface Pad {
  readonly device: Gamepad;
  readonly rests: Rest[];
}

interface Rest {
  /** The end that the axis rests at, or 0 for its middle. */
  sign: number;
  framesInMiddle: number;
}

/** Returns a function that feeds all gamepads to the actions. Browsers send no events for them: call it each frame. */
export function pollGamepads(actions: Actions): () => void {
  const pushes = new Float64Array(PAD_BUTTONS.length);
  let pads: Pad[] = [];
  return () => {
    const devices = connectedPads();
    if (devices.length === 0 && pads.length === 0) return;
    pads = devices.map((device) => {
      const known = pads.find((pad) => pad.device.index === device.index && pad.device.id === device.id);
      return { device, rests: known ? settle(known.rests, device) : firstRests(device) };
    });
    PAD_BUTTONS.forEach((name, index) => {
      const push = pads.reduce((most, pad) => Math.max(most, pushOf(pad, name, index)), 0);
      if (push !== pushes[index]) actions.set(`Pad${name}`, push);
      pushes[index] = push;
    });
  };
}

/** Outside the standard layout, any axis may be a trigger or a pedal, which rests at one end. */
function firstRests({ mapping, axes }: Gamepad): Rest[] {
  return axes.slice(0, 2).map((value) => ({
    sign: mapping === 'standard' || Math.abs(value) <= DEAD_ZONE ? 0 : Math.sign(value),
    framesInMiddle: 0,
  }));
}

/** Frees a stick that was being pushed when its pad was first seen. */
function settle(rests: Rest[], { axes }: Gamepad): Rest[] {
  rests.forEach((rest, axis) => {
    rest.framesInMiddle = Math.abs(axes[axis]) < DEAD_ZONE / 2 ? rest.framesInMiddle + 1 : 0;
    if (rest.framesInMiddle >= FRAMES_TO_SETTLE) rest.sign = 0;
  });
  return rests;
}

function pushOf({ device: { buttons, axes }, rests }: Pad, name: string, index: number): number {
  const button = buttons[index];
  if (button?.pressed || button?.value > TRIGGER_DEAD_ZONE) return button.value || 1;
  if (!(name in STICK)) return 0;
  const [axis, sign] = STICK[name];
  if (rests[axis]?.sign === sign) return 0;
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
