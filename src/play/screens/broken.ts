import { element } from '../../app/dom.ts';
import type { Screen } from '../../app/screens.ts';
import type { Arcade } from '../arcade.ts';
import type { Entry } from '../catalog.ts';

/** A level that has errors: shows them, and plays it as soon as its author has mended it. */
export function brokenScreen(arcade: Arcade, entry: Entry): Screen {
  const { shell, catalog, screens } = arcade;
  const leave = (): void => screens.go('title');
  shell.menus.open({
    title: 'This level cannot be played',
    text: catalog.shelf.isLive && catalog.find(entry.path) ? 'Mend it and save, and it starts here.' : undefined,
    className: 'wide',
    items: [reportOf(entry), { label: 'Main menu', onSelect: leave }],
    onBack: leave,
  });
  const stopFollowing = catalog.changed.listen(() => {
    const saved = catalog.find(entry.path);
    if (saved && saved !== entry) void arcade.playEntry(saved);
  });
  return {
    leave() {
      stopFollowing();
      shell.menus.close();
    },
  };
}

/** A level's errors, to lay over the last version of it that was good. */
export function problemPanel(entry: Entry): HTMLElement {
  return element(
    'div.problems',
    {},
    element('strong', {}, 'Not reloaded: this is the last good version'),
    reportOf(entry),
  );
}

function reportOf({ report }: Entry): HTMLElement {
  return element('pre.report', { role: 'alert', tabindex: 0 }, report);
}
