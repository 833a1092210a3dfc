import { report } from '../src/testing/report.ts';
import { type Case, casesWith } from '../src/testing/suite/cases.ts';
import { runCase } from '../src/testing/suite/check-collision.ts';
import type { Failure } from '../src/testing/scenario.ts';

export const PICTURES = 'tutorial-faults';

const CASES = casesWith([]);

type Failed = Case & { readonly failure: Failure };

/** The page of the tutorial rule's failures and its pictures, by their paths within docs/. */
export function tutorialFaults(): Map<string, string> {
  const failed = CASES.flatMap((it): Failed[] => {
    const failure = runCase(it, 'tutorial');
    return failure ? [{ ...it, failure }] : [];
  });
  const files = new Map<string, string>();

  /** A situation's failures are much alike, so only the first is drawn. */
  function sectionOf(cases: Failed[]): string {
    const [{ situation, setting, failure, layout, hz }] = cases;
    let path = '';
    const savePicture = (name: string, svg: string): void => {
      path = `${PICTURES}/${name}`;
      files.set(path, svg);
    };
    // A crowd's paths would hide each other.
    if (failure.sceneState.balls.length <= 2) report(situation, failure.summary, failure.sceneState, { savePicture });
    const pace = `${Math.round(layout.balls?.[0].speed ?? 0)} units a second at ${hz} Hz`;
    const count = `It fails ${cases.length} of ${CASES.filter((it) => it.situation === situation).length} cases.`;
    const first = `The first is "${setting}", ${pace}: ${failure.summary.split('\n')[0]}`;
    return `## ${capitalised(situation)}\n\n${count} ${first}${path && `\n\n![The ball's path](${path})`}`;
  }

  const situations = new Set(failed.map(({ situation }) => situation));
  const sections = Array.from(situations, (name) => sectionOf(failed.filter(({ situation }) => situation === name)));
  return files.set('tutorial-faults.md', `${[introduction(failed.length), ...sections].join('\n\n')}\n`);
}

function introduction(failures: number): string {
  return `# Where the tutorial's rule fails

The \`tutorial\` collision system is the olcPixelGameEngine tutorial's rule to the letter: look at where the ball would be after the step, probe one radius north, south, west and east, and flip the velocity for each probe that is in a tile. It fails ${failures} of the ${CASES.length} cases of the [collision suite](testing.md#the-collision-suite); \`midpoint\` and \`swept\` fail none.

| The rule | So |
|---|---|
| looks only at the end of the step | a fast ball passes through a tile, or turns long before it gets there |
| counts all four probes, even those that trail | once the centre would be in a tile, two flips cancel and the ball flies on, hitting as it goes |
| has no probe on the diagonals | a corner gets between the probes, even at low speed |
| cuts fractions off toward zero | the first cell beyond the left and top edges counts as inside |

Each heading below says what should happen, and its picture shows the first case that fails. In a picture, a blue dot is the end of a step, a pink dot is where the ball was when a contact was reported, and the red line is the last step. A brick has a pip for each hit left, and a faint one has broken.

\`npx tsx scripts/write-tutorial-faults.ts\` writes this page and its pictures.`;
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
