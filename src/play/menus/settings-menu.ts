import type { Menu, MenuItem } from '../../app/menus/items.ts';
import { ACTION_LABELS, KEY_ACTIONS, type KeyAction, withControl } from '../controls.ts';
import type { Services } from '../services.ts';

const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function settingsMenu(services: Services): Menu {
  const slider = (label: string, name: 'effectsVolume' | 'musicVolume' | 'speed', least: number): MenuItem => ({
    label,
    value: services.settings[name],
    range: [least, least + 1, 0.1],
    format: percent,
    onChange: (value) => services.preferences.change({ [name]: value }),
  });
  const toggle = (label: string, name: 'isMuted' | 'hasGhost' | 'isHighContrast' | 'isMotionReduced'): MenuItem => ({
    label,
    isOn: services.settings[name],
    onToggle: (value) => services.preferences.change({ [name]: value }),
  });
  return {
    title: 'Settings',
    className: 'columns',
    items: () => [
      slider('Effects', 'effectsVolume', 0),
      slider('Music', 'musicVolume', 0),
      toggle('Mute', 'isMuted'),
      slider('Game speed', 'speed', 0.5),
      toggle('Race a ghost', 'hasGhost'),
      toggle('High contrast', 'isHighContrast'),
      toggle('Reduce motion', 'isMotionReduced'),
      document.fullscreenEnabled && {
        label: 'Full screen',
        isOn: document.fullscreenElement !== null,
        onToggle: (isOn) => void services.app.setFullScreen(isOn),
      },
      { label: 'Keys and buttons', menu: keysMenu(services) },
    ],
  };
}

function keysMenu(services: Services): Menu {
  let waiting: KeyAction | undefined;

  async function rebind(action: KeyAction): Promise<void> {
    waiting = action;
    services.menus.refresh();
    const control = await services.menus.nextControl();
    waiting = undefined;
    if (control) {
      const keys = withControl((other) => services.keysOf(other), action, control);
      services.preferences.change({
        keys,
        keyLabels: { ...services.settings.keyLabels, ...Object.fromEntries(services.keyLabels) },
      });
    }
    // After the click that cancelled, if one did, has reached the button that it was meant for. If that button began
    // another wait, a refresh would end it.
    setTimeout(() => waiting || services.menus.refresh(), control ? 0 : 250);
  }

  function reset(): void {
    services.preferences.change({ keys: {} });
    services.menus.refresh();
  }

  return {
    title: 'Keys and buttons',
    text: 'Choose an action, then press a key or a gamepad button.',
    className: 'columns',
    items: () => [
      ...KEY_ACTIONS.map((action) => ({
        label: ACTION_LABELS[action],
        detail:
          waiting === action
            ? 'Press one now, or Escape'
            : services
                .keysOf(action)
                .map((it) => services.nameOf(it))
                .join(', '),
        onSelect: () => void rebind(action),
      })),
      { label: 'Reset all', onSelect: reset },
    ],
  };
}
