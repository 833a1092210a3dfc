import { loadAssets } from '../app/assets.ts';
import { messageOf, setText } from '../app/dom.ts';
import { COLLISION_NAMES } from '../breakout/level/names.ts';
import { cutArt, SHEET } from '../play/art.ts';
import { fragmentOf, readFragment } from './address.ts';
import { isChanged } from './experiment.ts';
import { Lab } from './lab.ts';
import { addControls } from './page/controls.ts';
import { createPanel } from './page/panel.ts';
import { addStory } from './page/story.ts';
import { addSuite } from './page/suite.ts';
import { createPicture } from './view/picture.ts';

/** Browsers limit how often an address may be rewritten, so it follows a drag this many milliseconds late. */
const ADDRESS_DELAY = 200;

function part(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`The page has no #${id}`);
  return found;
}

function followMotionSetting(lab: Lab): void {
  const lessMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const heed = (): void => void (lab.isAnimated = !lessMotion.matches);
  heed();
  lessMotion.addEventListener('change', heed);
}

/** Opens what the address names, now and when it changes, and writes the visitor's changes into it. */
function followAddress(lab: Lab): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  lab.recorded.listen(() => {
    clearTimeout(timer);
    setText(part('problem'), '');
    if (!isChanged(lab.experiment)) return;
    timer = setTimeout(() => history.replaceState(null, '', fragmentOf(lab.experiment)), ADDRESS_DELAY);
  });

  function open(): void {
    const { experiment, problem = '' } = readFragment(location.hash);
    lab.open(experiment);
    setText(part('problem'), problem);
  }
  open();
  addEventListener('hashchange', open);
  addEventListener('click', ({ target, ctrlKey, metaKey, shiftKey }) => {
    const link = target instanceof Element && target.closest<HTMLAnchorElement>('a[href^="#case="]');
    if (!link || ctrlKey || metaKey || shiftKey) return;
    // A link to where we are changes no address, and plays the case again.
    if (link.hash === location.hash) open();
    if (part('tour').contains(link)) return;
    part('story').focus({ preventScroll: true });
    scrollTo(0, 0);
  });
}

async function start(): Promise<void> {
  const lab = new Lab(readFragment(location.hash).experiment);
  const panels = COLLISION_NAMES.map((system) => createPanel(lab, system));
  const refreshControls = addControls(lab, part('transport'), part('dials'));
  function refresh(): void {
    refreshControls();
    for (const panel of panels) panel.refresh();
  }
  part('panels').append(...panels.map(({ root }) => root));
  addStory(lab, part('tour'), part('story'));
  lab.recorded.listen(refresh);
  followMotionSetting(lab);
  followAddress(lab);
  part('jump').addEventListener('click', () => {
    part('suite-title').focus();
    part('suite-title').scrollIntoView();
  });
  try {
    addSuite(lab, part('cases'), part('score'));
  } catch {
    // A sandboxed frame may start no worker.
    setText(part('score'), 'The suite cannot be run as a whole here. Open a case to run it.');
  }

  const [{ sheet }] = await Promise.all([loadAssets({ sheet: SHEET }), document.fonts.load('600 1em Fredoka')]);
  const art = cutArt(sheet);
  const [first] = await Promise.all(
    panels.map(({ frame }, index) => createPicture(frame, lab, COLLISION_NAMES[index], art)),
  );
  first.ticked.listen(({ seconds }) => {
    lab.advance(seconds);
    refresh();
  });
}

start().catch((error: unknown) => setText(part('problem'), `The pictures cannot be shown. ${messageOf(error)}`));
