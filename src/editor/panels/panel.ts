export type PanelName = 'bricks' | 'objects' | 'level' | 'json';

/** A part of the page that shows the document or the author's choices. */
export interface Panel {
  readonly root: HTMLElement;
  /** Called after either has changed. */
  refresh(): void;
}
