import type { Menu, MenuItem } from '../../app/menus/items.ts';
import type { Difficulty } from '../../breakout/rules/tuning.ts';
import { ACTION_LABELS, KEY_ACTIONS, type KeyAction, nameOfControl, withControl } from '../controls.ts';
import type { Shell } from '../shell.ts';

const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function difficultyChoice(shell: Shell): MenuItem {
  return {
    label: 'Difficulty',
    options: { easy: 'Easy', normal: 'Normal', hard: 'Hard' },
    chosen: shell.settings.difficulty,
    onChoose(difficulty) {
      shell.preferences.change({ difficulty: difficulty as Difficulty });
      shell.menus.refresh();
    },
  };
}

export function settingsMenu(shell: Shell): Menu {
  const slider = (label: string, name: 'effectsVolume' | 'musicVolume' | 'speed', least: number): MenuItem => ({
    label,
    value: shell.settings[name],
    range: [least, least + 1, 0.1],
    format: percent,
    onChange: (value) => shell.preferences.change({ [name]: value }),
  });
  const toggle = (label: string, name: 'isMuted' | 'isHighContrast' | 'isMotionReduced'): MenuItem => ({
    label,
    isOn: shell.settings[name],
    onToggle: (value) => shell.preferences.change({ [name]: value }),
  });
  return {
    title: 'Settings',
    className: 'columns',
    items: () => [
      slider('Effects', 'effectsVolume', 0),
      slider('Music', 'musicVolume', 0),
      toggle('Mute', 'isMuted'),
      slider('Game speed', 'speed', 0.5),
      toggle('High contrast', 'isHighContrast'),
      toggle('Reduce motion', 'isMotionReduced'),
      document.fullscreenEnabled && {
        label: 'Full screen',
        isOn: document.fullscreenElement !== null,
        onToggle: (isOn) => void shell.app.setFullScreen(isOn),
      },
      { label: 'Keys and buttons', menu: keysMenu(shell) },
    ],
  };
}

function keysMenu(shell: Shell): Menu {
  let waiting: KeyAction | undefined;

  async function rebind(action: KeyAction): Promise<void> {
    waiting = action;
    shell.menus.refresh();
    const control = await shell.menus.nextControl();
    waiting = undefined;
    if (control) shell.preferences.change({ keys: withControl((other) => shell.keysOf(other), action, control) });
    // After the click that cancelled, if one did, has reached the button that it was meant for. If that button began
    // another wait, a refresh would end it.
    setTimeout(() => waiting || shell.menus.refresh(), control ? 0 : 250);
  }

  function reset(): void {
    shell.preferences.change({ keys: {} });
    shell.menus.refresh();
  }

  return {
    title: 'Keys and buttons',
    text: 'Choose an action, then press a key or a gamepad button.',
    className: 'columns',
    items: () => [
      ...KEY_ACTIONS.map((action) => ({
        label: ACTION_LABELS[action],
        detail: waiting === action ? 'Press one now, or Escape' : shell.keysOf(action).map(nameOfControl).join(', '),
        onSelect: () => void rebind(action),
      })),
      { label: 'Reset all', onSelect: reset },
    ],
  };
}
