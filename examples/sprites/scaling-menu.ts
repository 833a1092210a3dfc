import type { Scaling } from 'brickyard';
import { type App, downloadFile, element, type Menu, type Menus } from 'brickyard/web';

export const SCALING = { width: 320, height: 192, stretch: 'pixel', aspect: 'keep', wholeNumbers: false } as const;

/** A button, and the menu that it opens for trying each way to fit the picture to the window. */
export function addScalingMenu(app: App, menus: Menus): void {
  let scaling: Scaling = SCALING;
  function change(changes: Scaling): void {
    scaling = { ...scaling, ...changes };
    app.setScaling(scaling);
  }

  const menu: Menu = {
    title: 'Scaling',
    className: 'aside',
    onBack: () => menus.close(),
    items: () => [
      {
        label: 'Stretch',
        options: { none: 'None', smooth: 'Smooth', pixel: 'Pixel' },
        chosen: scaling.stretch ?? '',
        onChoose: (stretch) => change({ stretch: stretch as Scaling['stretch'] }),
      },
      {
        label: 'Aspect',
        options: { ignore: 'Ignore', keep: 'Keep', 'keep-width': 'Width', 'keep-height': 'Height' },
        chosen: scaling.aspect ?? '',
        onChoose: (aspect) => change({ aspect: aspect as Scaling['aspect'] }),
      },
      {
        label: 'Whole numbers',
        isOn: scaling.wholeNumbers === true,
        onToggle: (wholeNumbers) => change({ wholeNumbers }),
      },
      {
        label: 'Save a picture',
        onSelect: () => void app.screenshot().then((png) => downloadFile('sprites.png', png)),
      },
      { label: 'Close', onSelect: () => menus.close() },
    ],
  };
  app.ui.append(element('button.chip.right', { onclick: () => menus.open(menu) }, 'Scaling'));
}
