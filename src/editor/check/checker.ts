import { pageMods } from '../../play/page-mods.ts';
import type { LevelCheck } from '../../breakout/check/check-level.ts';
import { Signal } from '../../input/signal.ts';
import type { Cell } from '../model/cells.ts';

export interface Findings {
  readonly unreachable?: readonly Cell[];
  readonly check?: LevelCheck;
  readonly hasFailed?: boolean;
}

/** Strokes that follow one another faster than this, in milliseconds, are checked once. */
const PAUSE = 120;

/** Checks the latest level in a worker. Work on an older one is stopped, and its answers are never heard. */
export class Checker {
  /** What is known so far of the latest level. */
  findings: Findings = {};
  readonly found = new Signal();
  #worker: Worker | undefined;
  #isBusy = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Takes a playable level's text, or nothing if there is none to check. */
  check(text: string | undefined): void {
    clearTimeout(this.#timer);
    if (this.#isBusy) this.#stop();
    this.findings = {};
    if (text === undefined) return;
    this.#timer = setTimeout(() => {
      try {
        this.#start(text);
      } catch {
        // A sandboxed frame may start no worker.
        this.findings = { hasFailed: true };
        this.found.send();
      }
    }, PAUSE);
  }

  #start(text: string): void {
    const worker = (this.#worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    const receive = (findings: Findings): void => {
      if (worker !== this.#worker) return;
      if (findings.hasFailed) this.#stop();
      if (findings.check) this.#isBusy = false;
      this.findings = { ...this.findings, ...findings };
      this.found.send();
    };
    worker.onmessage = ({ data }: MessageEvent<Findings>) => receive(data);
    worker.onerror = () => receive({ hasFailed: true });
    worker.postMessage({ text, modUrls: pageMods.urls });
    this.#isBusy = true;
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }
}
