import { element, setText } from '../../app/dom.ts';
import { figure } from '../../testing/words.ts';
import { launchOf, SPEEDS } from '../experiment.ts';
import type { Lab } from '../lab.ts';
import { createDurationPicker } from './transport.ts';

const NUMBER = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 });

/** Fills the bar that sets the ball's speed, and how the flight is shown. */
export function addDials(lab: Lab, dials: HTMLElement): void {
  const magnify: HTMLInputElement = element('input', {
    type: 'checkbox',
    onchange: () => Object.assign(lab, { isMagnified: magnify.checked }),
  });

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
  dials.append(
    element('div.speed', {}, element('label', { for: 'speed' }, 'Ball speed'), readout, speed),
    createDurationPicker(lab),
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
  });
}
