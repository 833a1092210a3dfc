import type { App } from '../app/app.ts';
import { element } from '../app/dom.ts';
import type { EditorContext } from './editor-context.ts';
import { lineIcon } from './panels/icons.ts';

/** The level in the real game, over the editor, which waits as it was. */
export class Playtest {
  readonly #editor: EditorContext;
  #running: { overlay: HTMLElement; focus: Element | null; game?: Pick<App, 'destroy'> } | undefined;

  constructor(editor: EditorContext) {
    this.#editor = editor;
  }

  get isRunning(): boolean {
    return this.#running !== undefined;
  }

  async start(): Promise<void> {
    const { app, tools, preferences } = this.#editor;
    const focus = document.activeElement;
    // A box that was being typed in gives up its value first.
    app.surface.root.focus();
    tools.release();
    const level = this.#editor.playable('played');
    if (!level || this.#running) return;

    const container = element('div.game');
    const back = element(
      'button.by-button',
      { type: 'button', onclick: () => this.stop() },
      [lineIcon('back'), 'Back to the editor'],
      element('kbd', { 'aria-hidden': 'true' }, 'P'),
    );
    const contrast = { class: preferences.current.isHighContrast && 'high-contrast' };
    const bar = element('div.bar', contrast, back, element('h1', {}, 'Level editor'));
    const overlay = element('div.playtest', {}, bar, container);
    this.#running = { overlay, focus };
    const running = this.#running;
    app.surface.root.after(overlay);
    app.surface.root.inert = true;
    try {
      const { playtest } = await import('../play/playtest.ts');
      running.game = await playtest(container, level, () => this.#running === running && this.#close());
      // It may have been left while it was loading.
      if (this.#running !== running) running.game.destroy();
    } catch (error) {
      if (this.#running === running) this.#close();
      throw error;
    }
  }

  stop(): void {
    const game = this.#running?.game;
    this.#close();
    game?.destroy();
  }

  #close(): void {
    if (!this.#running) return;
    const { overlay, focus } = this.#running;
    this.#running = undefined;
    overlay.remove();
    this.#editor.app.surface.root.inert = false;
    if (focus instanceof HTMLElement) focus.focus();
  }
}
