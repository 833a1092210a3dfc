import { findSlip, suggest } from '../text/spelling.ts';

/** The buttons of a gamepad's standard layout, by index. */
export const PAD_BUTTONS = 'A B X Y L1 R1 L2 R2 Select Start L3 R3 Up Down Left Right'.split(' ');

const family = (prefix: string, rest: string): string[] => rest.split(' ').map((it) => prefix + it);
const DIGITS = '0 1 2 3 4 5 6 7 8 9';

/** The usual controls. Rarer keys work too, and so does any name that a game pushes with `Actions.set`. */
const CONTROLS = [
  ...family('Key', 'A B C D E F G H I J K L M N O P Q R S T U V W X Y Z'),
  ...family('Digit', DIGITS),
  ...family('Numpad', `${DIGITS} Add Subtract Multiply Divide Decimal Enter`),
  ...family('Arrow', 'Left Right Up Down'),
  ...['Shift', 'Control', 'Alt', 'Meta', 'Bracket'].flatMap((key) => family(key, 'Left Right')),
  ...family('', 'Space Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown CapsLock'),
  ...family('', 'Minus Equal Comma Period Slash Backslash Semicolon Quote Backquote Touch'),
  ...family('Mouse', 'Left Middle Right'),
  ...family('Pad', PAD_BUTTONS.join(' ')),
];
const MODIFIERS = { 'Ctrl+': /\b(ctrl|control|cmd|meta)\+/i, 'Alt+': /\balt\+/i, 'Shift+': /\bshift\+/i };
/** Short names are one edit from many that a game may give its own buttons, such as PanLeft. */
const LONG_NAME = 9;

/** Throws if a control is a misspelling of a device's, and so would never be pressed. */
export function checkSpelling(action: string, control: string): void {
  const key = control.slice(control.lastIndexOf('+') + 1);
  const rightKey = findSlip(key, CONTROLS, /\d$/.test(key) ? Number.POSITIVE_INFINITY : LONG_NAME) ?? key;
  if (!CONTROLS.includes(rightKey)) return;
  const modifiers = Object.entries(MODIFIERS).flatMap(([name, written]) => (written.test(control) ? name : []));
  if (modifiers.length !== control.split('+').length - 1) return;
  const meant = modifiers.join('') + rightKey;
  if (meant !== control) throw new RangeError(`${action}: "${control}" is no control. Did you mean "${meant}"?`);
}

/** Throws if a control is what a key types, which is easily taken for its code. */
export function refuseTypedKey(action: string, control: string): void {
  if (!/^([a-z].*|.|Left|Right|Up|Down|Esc)$/.test(control)) return;
  const guess = ['Key', 'Digit', 'Arrow'].map((prefix) => findSlip(`${prefix}${control}`.toLowerCase(), CONTROLS, 99));
  const hint = suggest(guess.find(Boolean) ?? control.replace(/^esc$/i, 'Escape').replace(' ', 'Space'), CONTROLS);
  throw new RangeError(`${action}: "${control}" is no control; keys go by code, as KeyA, Space, ArrowLeft${hint}`);
}
