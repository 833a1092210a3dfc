import { startBoxes } from './boxes/page.ts';
import { startBalls } from './page/balls.ts';
import { part } from './page/parts.ts';

/** Each half of the page is built when it is first shown. */
const HALVES: { id: string; story: string; start: () => () => void; open?: () => void }[] = [
  { id: 'balls', story: 'story', start: startBalls },
  { id: 'boxes', story: 'box-story', start: startBoxes },
];

/** Shows what the address names. */
function open(): HTMLElement {
  const shown = HALVES[Number(location.hash.startsWith('#box'))];
  for (const half of HALVES) {
    part(half.id).hidden = half !== shown;
    part(`to-${half.id}`).ariaCurrent = half === shown ? 'page' : null;
  }
  shown.open ??= shown.start();
  shown.open();
  return part(shown.story);
}

let story = open();
addEventListener('hashchange', () => {
  story = open();
});
addEventListener('click', ({ target, ctrlKey, metaKey, shiftKey }) => {
  const link = target instanceof Element && target.closest<HTMLAnchorElement>('a[href^="#"]');
  if (!link || ctrlKey || metaKey || shiftKey) return;
  // A link to where we are changes no address, and plays the case again.
  if (link.hash === location.hash) open();
  if (link.closest('nav')) return;
  story.focus({ preventScroll: true });
  scrollTo(0, 0);
});
