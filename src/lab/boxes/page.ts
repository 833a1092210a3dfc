import { element, setText } from '../../app/dom.ts';
import { type BoxCase, boxCases } from '../../testing/boxes/cases.ts';
import { drawBoxes } from '../../testing/boxes/draw-svg.ts';
import { aimAlong } from '../experiment.ts';
import { createPanel } from '../page/panel.ts';
import { addJump, followMotionSetting, part } from '../page/parts.ts';
import { addSuite } from '../page/suite.ts';
import { addTransport, createDurationPicker } from '../page/transport.ts';
import { BOX_TOUR, caseNamed, linkToBoxes, readBoxFragment } from './address.ts';
import { BoxLab, MOVERS, narrateBoxes } from './box-lab.ts';

/** Builds the half of the page that is about boxes. The function that it returns opens what the address names. */
export function startBoxes(): () => void {
  const lab = new BoxLab(readBoxFragment(location.hash).subject);
  const panels = MOVERS.map(({ name, method }, index) =>
    createPanel(lab, index, name, method, () => narrateBoxes(lab.recordings[index], lab.step)),
  );
  const tour = Object.entries(BOX_TOUR).map(([title, name], index) =>
    element(
      'a.button',
      { href: linkToBoxes(caseNamed(name)) },
      element('b', {}, index + 1),
      element('span', {}, title),
    ),
  );
  part('box-panels').append(...panels.map(({ root }) => root));
  part('box-tour').prepend(...tour);
  part('box-dials').append(createDurationPicker(lab));
  addJump(part('box-jump'), part('box-suite-title'));
  followMotionSetting(lab);
  const refreshTransport = addTransport(lab, part('box-transport'));
  const listing = { kind: 'boxes', systems: MOVERS.map(({ name }) => name), cases: boxCases(), linkOf } as const;
  const markCurrent = addSuite(listing, part('box-cases'), part('box-score'));

  let drawnTime: number | undefined;
  let lastTick = performance.now();
  function tick(now: number): void {
    // A hidden tab gets no frames, and the case waits for it.
    lab.advance(Math.min(Math.max(now - lastTick, 0) / 1000, 0.25));
    lastTick = now;
    refreshTransport();
    if (drawnTime !== lab.shownTime) draw();
    requestAnimationFrame(tick);
  }
  function draw(): void {
    drawnTime = lab.shownTime;
    panels.forEach((panel, index) => {
      panel.refresh();
      const state = lab.recordings[index].scene.sceneState(0, lab.shownTime);
      panel.frame.innerHTML = drawBoxes(`The body’s path with ${MOVERS[index].name}`, state);
    });
  }
  requestAnimationFrame(tick);

  return () => {
    const { subject, problem = '' } = readBoxFragment(location.hash);
    lab.open(subject);
    draw();
    markCurrent(subject);
    for (const link of tour) link.ariaCurrent = link.hash === linkToBoxes(subject) ? 'step' : null;
    setText(part('box-story'), `What must hold: ${subject.name}.`);
    setText(part('box-problem'), problem);
  };
}

function linkOf(it: BoxCase): { href: string; aim: number | undefined } {
  const moving = [...it.layout.bodies, ...it.layout.platforms].find(({ vx, vy }) => vx !== 0 || vy !== 0);
  return { href: linkToBoxes(it), aim: moving && aimAlong({ x: moving.vx, y: moving.vy }) };
}
