import { loadAssets } from '../../app/assets.ts';
import { messageOf, setText } from '../../app/dom.ts';
import { COLLISION_NAMES, type CollisionName } from '../../breakout/level/names.ts';
import { cutArt, SHEET } from '../../play/art.ts';
import { type Case, casesWith } from '../../testing/suite/cases.ts';
import { fragmentOf, readFragment } from '../address.ts';
import { isChanged, launchOf } from '../experiment.ts';
import { Lab } from '../lab.ts';
import { narrate } from '../narrate.ts';
import { createPicture } from '../view/picture.ts';
import { addDials } from './controls.ts';
import { createPanel, type Panel } from './panel.ts';
import { addJump, followMotionSetting, part } from './parts.ts';
import { addStory, linkTo } from './story.ts';
import { addSuite } from './suite.ts';
import { addTransport } from './transport.ts';

const METHODS: Record<CollisionName, string> = {
  tutorial: 'Four probes, where the step would end',
  midpoint: 'The leading probes, all along the way',
  swept: 'The whole circle, all along the way',
};
/** Browsers limit how often an address may be rewritten, so it follows a drag this many milliseconds late. */
const ADDRESS_DELAY = 200;

/** Builds the half of the page that is about balls. The function that it returns opens what the address names. */
export function startBalls(): () => void {
  const lab = new Lab(readFragment(location.hash).experiment);
  const panels = COLLISION_NAMES.map((system, index) =>
    createPanel(lab, index, system, METHODS[system], () => narrate(lab.recordings[index], lab.step)),
  );
  const refreshTransport = addTransport(lab, part('transport'));
  function refresh(): void {
    refreshTransport();
    for (const panel of panels) panel.refresh();
  }
  part('panels').append(...panels.map(({ root }) => root));
  addDials(lab, part('dials'));
  addStory(lab, part('tour'), part('story'));
  addJump(part('jump'), part('suite-title'));
  followMotionSetting(lab);
  const linkOf = (it: Case): { href: string; aim: number | undefined } => ({
    href: linkTo(it),
    aim: launchOf({ subject: it, changes: {} })?.aim,
  });
  const listing = { kind: 'balls', systems: COLLISION_NAMES, cases: casesWith([]), linkOf } as const;
  const markCurrent = addSuite(listing, part('cases'), part('score'));

  let timer: ReturnType<typeof setTimeout> | undefined;
  lab.recorded.listen(() => {
    refresh();
    markCurrent(lab.experiment.subject);
    clearTimeout(timer);
    setText(part('problem'), '');
    if (!isChanged(lab.experiment)) return;
    timer = setTimeout(
      () => part('balls').hidden || history.replaceState(null, '', fragmentOf(lab.experiment)),
      ADDRESS_DELAY,
    );
  });
  addPictures(lab, panels, refresh).catch((error: unknown) =>
    setText(part('problem'), `The pictures cannot be shown. ${messageOf(error)}`),
  );

  return () => {
    const { experiment, problem = '' } = readFragment(location.hash);
    lab.open(experiment);
    setText(part('problem'), problem);
  };
}

async function addPictures(lab: Lab, panels: readonly Panel[], refresh: () => void): Promise<void> {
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
