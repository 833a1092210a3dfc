import { element, setText } from '../../app/dom.ts';
import type { Screen } from '../../app/screens.ts';
import type { Run } from '../../breakout/replay/run.ts';
import { formatTime } from '../../text/words.ts';
import type { GameFlow } from '../game-flow.ts';
import { downloadReplay } from '../files.ts';
import { Hud } from '../hud.ts';
import { icon } from '../icons.ts';
import { FieldView } from '../view/field-view.ts';

const SPEEDS = [1, 2, 4, 8, 0.25, 0.5];
/** Left and right scrub at this many times the game's speed. */
const SCRUB_SPEED = 8;

/** Shows a run, with pause, speed and a scrub bar. The run is at its end again when `onLeave` is called. */
export function replayScreen({ services }: GameFlow, run: Run, onLeave: () => void): Screen {
  const { app } = services;
  const { game } = run;
  const { hz } = game.world;
  const end = run.position;
  let isPlaying = true;
  let speed = 1;
  let owed = 0;

  function setPlaying(value: boolean): void {
    isPlaying = value;
    if (isPlaying && run.position >= end) run.seek(0);
    toggle.ariaLabel = isPlaying ? 'Pause' : 'Play';
    toggle.replaceChildren(icon(isPlaying ? 'pause' : 'play'));
  }

  function changeSpeed(): void {
    speed = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length];
    setText(pace, `${speed}×`);
    pace.ariaLabel = `Speed: ${speed}×`;
  }

  function leave(): void {
    run.seek(end);
    onLeave();
  }

  const toggle = element('button.by-button', { onclick: () => setPlaying(!isPlaying) });
  const pace = element('button.by-button', { 'aria-label': 'Speed: 1×', onclick: changeSpeed }, '1×');
  const scrub = element('input', { type: 'range', min: 0, max: end / hz, step: 'any', 'aria-label': 'Time' });
  scrub.addEventListener('input', () => run.seek(scrub.valueAsNumber * hz));
  const save = (): void => {
    const { position } = run;
    run.seek(end);
    downloadReplay(run);
    run.seek(position);
  };
  const hud = new Hud(
    game,
    { caption: `Replay · ${game.options.difficulty}`, name: game.level.name || 'A level with no name' },
    element('button.by-button.round', { 'aria-label': 'Close the replay', onclick: leave }, '✕'),
    element('div.transport', {}, scrub, toggle, pace, element('button.by-button', { onclick: save }, 'Save')),
  );
  app.ui.prepend(hud.root);
  run.seek(0);
  const view = new FieldView(services, game, hud.slot);
  setPlaying(true);

  return {
    update(seconds) {
      const { input } = app;
      if (input.pressed('pause')) return leave();
      if (input.pressed('fire') || input.pressed('touch')) setPlaying(!isPlaying);
      if (input.pressed('boost')) changeSpeed();
      const scrubbing = input.axis('left', 'right') || -input.strength('rewind');
      view.beforeStep(isPlaying || scrubbing !== 0);
      if (scrubbing !== 0) return run.seek(Math.min(run.position + scrubbing * SCRUB_SPEED * seconds * hz, end));

      for (owed += isPlaying ? seconds * hz * speed : 0; owed > 0.5 && isPlaying; owed--) {
        run.seek(Math.min(run.position + 1, end));
        view.afterStep();
        services.sounds?.hear(game.world);
        if (run.position >= end) setPlaying(false);
      }
    },
    draw(moment) {
      scrub.valueAsNumber = run.position / hz;
      scrub.ariaValueText = `${formatTime(run.position / hz)} of ${formatTime(end / hz)}`;
      hud.refresh();
      view.draw(moment);
    },
    leave() {
      view.destroy();
      hud.root.remove();
    },
  };
}
