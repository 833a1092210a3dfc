import { expect, test } from 'vitest';
import { Screens } from '../../src/app/screens.ts';

function recorded() {
  const log = [];
  const maker =
    (name, onEnter) =>
    (...details) => {
      log.push(['enter', name, ...details].join(' '));
      onEnter?.();
      return {
        update: () => name !== 'end',
        draw: () => log.push(`draw ${name}`),
        leave: () => log.push(`leave ${name}`),
      };
    };
  const screens = new Screens({
    title: maker('title'),
    end: maker('end'),
    skip: maker('skip', () => screens.go('end')),
  });
  return { screens, log };
}

test('one screen is left before the next is entered with its details, and the last at the end', () => {
  const { screens, log } = recorded();
  screens.go('title');
  screens.go('end', 3);
  screens.draw();
  screens.destroy();
  expect(log).toEqual(['enter title', 'leave title', 'enter end 3', 'draw end', 'leave end']);
});

test('a screen that sends the player straight on is left too, and a screen can quit', () => {
  const { screens, log } = recorded();
  screens.go('skip');
  expect(log).toEqual(['enter skip', 'leave skip', 'enter end']);
  expect([screens.current, screens.update(0)]).toEqual(['end', false]);
});

test('an unknown screen is an error that leaves the present one running', () => {
  const { screens, log } = recorded();
  screens.go('title');
  expect(() => screens.go('titel')).toThrow('no screen "titel"');
  expect([screens.current, log]).toEqual(['title', ['enter title']]);
});
