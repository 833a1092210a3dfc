import { type ReportOptions, report, type Shown } from '../report.ts';

/** How a system did in one case of the suite. */
export interface CaseResult {
  readonly name: string;
  readonly ok: boolean;
  /** What went wrong in one line, then a drawing and the last contacts. Empty if the case is `ok`. */
  readonly reason: string;
}

/** A case with the system that is to run it. */
export interface Trial {
  readonly name: string;
  readonly run: () => { readonly summary: string; readonly sceneState: Shown } | undefined;
}

export function resultOf({ name, run }: Trial, options: ReportOptions): CaseResult {
  const failure = run();
  return { name, ok: !failure, reason: failure ? report(name, failure.summary, failure.sceneState, options) : '' };
}

export function addTests(
  test: (name: string, run: () => void) => unknown,
  trials: readonly Trial[],
  options: ReportOptions,
): void {
  for (const trial of trials) {
    test(trial.name, () => {
      const { ok, reason } = resultOf(trial, options);
      if (!ok) throw new Error(reason);
    });
  }
}
