import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkHooks, checkSettings } from '../../src/app/description.ts';
import { loadAssets } from '../../src/app/assets.ts';
import { SaveSlots } from '../../src/app/save-slots.ts';
import { Screens } from '../../src/app/screens.ts';
import { tween } from '../../src/app/tween.ts';
import { Actions } from '../../src/input/actions.ts';

test.each([
  ['ArowLeft', 'ArrowLeft'],
  ['ArrowLetf', 'ArrowLeft'],
  ['ArrowLefy', 'ArrowLeft'],
  ['Spcae', 'Space'],
  ['Escappe', 'Escape'],
  ['space', 'Space'],
  ['Keya', 'KeyA'],
  ['Digt1', 'Digit1'],
  ['Mouseleft', 'MouseLeft'],
  ['PadStrat', 'PadStart'],
  ['Ctrl+Keyz', 'Ctrl+KeyZ'],
  ['Shift+Ctrl+KeyZ', 'Ctrl+Shift+KeyZ'],
  ['Control+KeyZ', 'Ctrl+KeyZ'],
])('a binding to %s is an error that suggests %s, at the start and when rebinding', (typed, meant) => {
  const message = `jump: "${typed}" is no control. Did you mean "${meant}"?`;
  expect(() => new Actions({ jump: [typed] })).toThrow(message);
  expect(() => new Actions({ jump: [] }).rebind('jump', [typed])).toThrow(message);
});

test.each([
  ['a', 'KeyA'],
  ['1', 'Digit1'],
  ['Left', 'ArrowLeft'],
  ['Esc', 'Escape'],
  [' ', 'Space'],
])('what a key types, "%s", suggests its code, %s', (typed, meant) => {
  expect(() => new Actions({ jump: [typed] })).toThrow(`Did you mean "${meant}"?`);
});

test("rare keys, and the names of a game's own buttons, are controls", () => {
  const rare = 'F1 F24 IntlRo Lang3 NumpadComma NumpadEqual OSLeft Pause Paste PrintScreen PadL3 Ctrl+Alt+Shift+F5';
  const own = 'JumpButton Torch Touch2 TouchA PanLeft PanRight Pad1 Center Splash Spade Numpad10 Fire+Ice Hold+Space';
  for (const control of `${rare} ${own}`.split(' ')) {
    const actions = new Actions({ jump: [control] });
    actions.set(control, 1);
    expect(actions.held('jump')).toBe(true);
  }
});

test('a key with any two neighbouring letters swapped is refused', () => {
  const names = fc.constantFrom('ArrowRight', 'Backspace', 'ShiftLeft', 'MouseMiddle', 'PadSelect', 'Enter');
  const property = fc.property(names, fc.nat(), (name, seed) => {
    const at = 1 + (seed % (name.length - 2));
    const typed = name.slice(0, at) + name[at + 1] + name[at] + name.slice(at + 2);
    fc.pre(typed !== name);
    expect(() => new Actions({ jump: [typed] })).toThrow(`Did you mean "${name}"?`);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ['jump', () => new Actions({ jump: [] }).held('jmup')],
  ['height', () => checkSettings({ width: 1, hieght: 1 })],
  ['fullScreen', () => checkSettings({ fullscreen: true })],
  ['actions', () => checkSettings({ action: {} })],
  ['pixel', () => checkSettings({ stretch: 'pixels' })],
  ['update', () => checkHooks({ udpate() {} })],
  ['title', () => new Screens({ title: () => ({}) }).go('titel')],
  ['migrations', () => new SaveSlots({ name: 'game', version: 1, migration: {} })],
  ['onDone', () => tween({}, {}, {}, { seconds: 1, ondone() {} })],
  ['linear', () => tween({}, {}, {}, { seconds: 1, easing: 'liner' })],
  ['onProgress', () => loadAssets({}, { onProgres() {} })],
])('a slip for %s is an error that names it', async (meant, use) => {
  await expect(async () => use()).rejects.toThrow(`Did you mean "${meant}"?`);
});

test("options and hooks may carry the game's own fields", () => {
  expect(() => checkSettings({ width: 4, height: 3, weight: 9, maxWidth: 8, state: {} })).not.toThrow();
  expect(() => checkHooks({ updates: 0, drag() {}, drawn() {} })).not.toThrow();
});
