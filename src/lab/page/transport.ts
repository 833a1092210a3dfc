import { element, setText } from '../../app/dom.ts';
import type { Playhead } from '../playhead.ts';

const DURATIONS = { '30 seconds': 30, '10 seconds': 10, '4 seconds': 4, '1 second': 1, 'real time': 0 };

/** Fills a bar with the controls that play and step. The function that it returns brings them up to date. */
export function addTransport(lab: Playhead, transport: HTMLElement): () => void {
  const play = element('button.button.primary', { onclick: () => lab.playOrPause() });
  const stepper = (label: string, sign: string, steps: 1 | -1): HTMLElement =>
    element('button.button.stepper', { 'aria-label': label, title: label, onclick: () => lab.stepBy(steps) }, sign);
  const playhead: HTMLInputElement = element('input', {
    type: 'range',
    'aria-label': 'Step',
    oninput: () => lab.goTo(playhead.valueAsNumber),
  });
  const count = element('span.count');
  transport.append(stepper('Step back', '−1', -1), play, stepper('Step on', '+1', 1), playhead, count);
  lab.recorded.listen(() => {
    playhead.max = String(lab.steps);
  });

  return () => {
    setText(play, lab.isPlaying ? 'Pause' : 'Play');
    setText(count, `${lab.step} of ${lab.steps}`);
    if (playhead.valueAsNumber !== lab.step) playhead.valueAsNumber = lab.step;
  };
}

export function createDurationPicker(lab: Playhead): HTMLElement {
  const duration: HTMLSelectElement = element(
    'select.button',
    { onchange: () => Object.assign(lab, { duration: Number(duration.value) }) },
    Object.entries(DURATIONS).map(([name, value]) =>
      element('option', { value, selected: value === lab.duration }, name),
    ),
  );
  return element('label.option', {}, 'Play it in', duration);
}
