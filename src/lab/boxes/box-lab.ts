import { moveBodies } from '../../systems/bodies/index.ts';
import type { BoxCase } from '../../testing/boxes/cases.ts';
import { runBoxCase } from '../../testing/boxes/check-mover.ts';
import { nameSides } from '../../testing/boxes/geometry.ts';
import { boxSceneOf } from '../../testing/boxes/scenario.ts';
import type { BoxScene } from '../../testing/boxes/scene.ts';
import { counted, pair } from '../../testing/words.ts';
import { Playhead } from '../playhead.ts';
import type { Verdict } from '../recording.ts';
import { xThenY } from './x-then-y.ts';

export const MOVERS = [
  { name: 'x then y', method: 'Across, then down, and out of any tile there', run: xThenY },
  { name: 'moveBodies', method: 'The whole box, all along its true path', run: moveBodies },
];

/** One mover's whole run. The scene keeps a frame of each step. */
export interface BoxRecording {
  readonly scene: BoxScene;
  readonly verdict: Verdict;
}

/** A case of the mover suite, each mover's recording of it, and the one playhead that they share. */
export class BoxLab extends Playhead {
  subject: BoxCase;
  /** In the order of `MOVERS`. */
  recordings: readonly BoxRecording[] = [];

  constructor(subject: BoxCase) {
    super();
    this.subject = subject;
  }

  get steps(): number {
    return this.subject.steps;
  }

  get hz(): number {
    return this.subject.layout.hz;
  }

  /** Plays a case as far as its first fault, and waits there. */
  open(subject: BoxCase): void {
    this.subject = subject;
    this.recordings = MOVERS.map(({ run }) => {
      const failure = runBoxCase(subject, run);
      const kept = `It kept every rule through ${counted(subject.steps, 'step')}, and ended as geometry says it must.`;
      const verdict = { ok: !failure, reason: failure?.summary ?? kept, step: failure?.sceneState.step };
      return { scene: boxSceneOf(subject, run).runSteps(subject.steps), verdict };
    });
    this.showFirstFault(true);
  }
}

/** What the picture of a step shows of the first body, in words. */
export function narrateBoxes({ scene }: BoxRecording, step: number): string {
  const { bodies, events } = scene.frames[step];
  const [{ x, y, touching }] = bodies;
  if (step === 0) return `The body starts at ${pair(x, y)}.`;
  const crush = events.some(({ type }) => type === 'crush') ? ' It is crushed.' : '';
  return `At ${pair(x, y)}, ${touching ? `stopped at its ${nameSides(touching)}` : 'with no contact'}.${crush}`;
}
