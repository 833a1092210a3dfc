import { element, setText } from '../../app/dom.ts';
import { figure } from '../../testing/words.ts';
import { launchOf, SPEEDS } from '../experiment.ts';
import type { Lab } from '../lab.ts';

const DURATIONS = { '30 seconds': 30, '10 seconds': 10, '4 seconds': 4, '1 second': 1, 'real time': 0 };
const NUMBER = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 });

/** Fills the page's two bars of controls. The function that it returns brings them up to date. */
export function addControls(lab: Lab, transport: HTMLElement, dials: HTMLElement): () => void {
  const play = element('button.button.primary', { onclick: () => lab.playOrPause() });
  const stepper = (label: string, sign: string, steps: 1 | -1): HTMLElement =>
    element('button.button.stepper', { 'aria-label': label, title: label, onclick: () => lab.stepBy(steps) }, sign);
  const playhead: HTMLInputElement = element('input', {
    type: 'range',
    'aria-label': 'Step',
    oninput: () => lab.goTo(playhead.valueAsNumber),
  });
  const magnify: HTMLInputElement = element('input', {
    type: 'checkbox',
    onchange: () => Object.assign(lab, { isMagnified: magnify.checked }),
  });
  const count = element('span.count');
  transport.append(stepper('Step back', '−1', -1), play, stepper('Step on', '+1', 1), playhead, count);

  // The slider holds the speed's logarithm.
  const speed: HTMLInputElement = element('input', {
    type: 'range',
    id: 'speed',
    min: Math.log10(SPEEDS[0]),
    max: Math.log10(SPEEDS[1]),
    step: 0.02,
    oninput: () => lab.change({ speed: Number((10 ** speed.valueAsNumber).toPrecision(3)) }),
  });
  const readout = element('span.readout');
  const duration: HTMLSelectElement = element(
    'select.button',
    { onchange: () => Object.assign(lab, { duration: Number(duration.value) }) },
    Object.entries(DURATIONS).map(([name, value]) =>
      element('option', { value, selected: value === lab.duration }, name),
    ),
  );
  dials.append(
    element('div.speed', {}, element('label', { for: 'speed' }, 'Ball speed'), readout, speed),
    element('label.option', {}, 'Play it in', duration),
    element('label.option', {}, magnify, 'Magnify'),
  );

  lab.recorded.listen(() => {
    const launch = launchOf(lab.experiment);
    const { hz } = lab.experiment.subject;
    const words = launch
      ? `${NUMBER.format(launch.speed)} units a second, ${NUMBER.format(launch.speed / hz)} a step at ${figure(hz)} Hz`
      : 'waiting on the bat';
    speed.disabled = !launch;
    speed.valueAsNumber = Math.log10(launch?.speed ?? SPEEDS[0]);
    speed.ariaValueText = words;
    setText(readout, words);
    playhead.max = String(lab.steps);
  });

  return () => {
    setText(play, lab.isPlaying ? 'Pause' : 'Play');
    setText(count, `${lab.step} of ${lab.steps}`);
    if (playhead.valueAsNumber !== lab.step) playhead.valueAsNumber = lab.step;
  };
}
