/** One fault in a level or a map. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** A JSON Pointer to the value at fault. */
  readonly path: string;
  /** Counted from 1, columns in characters. A level that was given as an object has neither. */
  readonly line?: number;
  readonly column?: number;
}

/** A level or map that cannot be used. `problems` lists every fault, warnings too. */
export class LevelError extends Error {
  override readonly name = 'LevelError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map((problem) => describeProblem(problem)).join('\n'));
    this.problems = problems;
  }
}

/** A problem as `file:line:column: message`, without the parts that it lacks. */
export function describeProblem({ severity, message, line, column }: Problem, file?: string): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return [place, severity === 'warning' ? 'warning' : '', message].filter(Boolean).join(': ');
}

export type Path = readonly (string | number)[];

/** A problem that has not been given its line yet. */
export interface Fault {
  readonly message: string;
  readonly path: Path;
  readonly isWarning?: boolean;
  /** Points at the property's name, not at its value. */
  readonly isAtKey?: boolean;
  /** Points at this code point of a text. */
  readonly character?: number;
  /** Points at this place in the file, whatever the path. */
  readonly offset?: number;
}

/** More would bury the first ones, and a hostile file could have millions. */
const MOST_FAULTS = 1000;

export class Faults {
  readonly list: Fault[] = [];
  hasError = false;
  leftOut = 0;
  /** What messages call the whole file. */
  readonly subject: string;

  constructor(subject = 'a level') {
    this.subject = subject;
  }

  add(fault: Fault): void {
    if (this.list.length < MOST_FAULTS || (!this.hasError && !fault.isWarning)) this.list.push(fault);
    else this.leftOut++;
    this.hasError ||= !fault.isWarning;
  }
}
