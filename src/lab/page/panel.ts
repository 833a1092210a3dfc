import { element, setText } from '../../app/dom.ts';
import type { Playhead } from '../playhead.ts';

export interface Panel {
  readonly root: HTMLElement;
  /** Where its picture goes. */
  readonly frame: HTMLElement;
  refresh(): void;
}

/** A system's name, its verdict, and what it did in the step on show. */
export function createPanel(
  lab: Playhead,
  index: number,
  system: string,
  method: string,
  narrate: () => string,
): Panel {
  const frame = element('div.frame');
  const badge = element('strong.badge');
  const happening = element('p.happening');
  const reason = element('span');
  const show = element('button.link', { onclick: () => lab.goTo(lab.recordings[index].verdict.step ?? 0) });
  const root = element(
    'section.panel',
    { 'aria-label': system },
    element(
      'header',
      { 'aria-live': 'polite', 'aria-atomic': 'true' },
      element('h2', {}, system),
      badge,
      element('p', {}, method),
    ),
    frame,
    happening,
    element('p.reason', {}, reason, ' ', show),
  );

  function refresh(): void {
    const { verdict } = lab.recordings[index];
    root.classList.toggle('fails', !verdict.ok);
    // Some reasons end in a drawing of the field.
    reason.classList.toggle('drawn', verdict.reason.includes('\n'));
    show.hidden = verdict.ok;
    setText(badge, verdict.ok ? 'Passes' : 'Fails');
    setText(reason, verdict.reason);
    setText(show, `Show step ${verdict.step ?? 0}`);
    setText(happening, `Step ${lab.step}. ${narrate()}`);
  }
  return { root, frame, refresh };
}
