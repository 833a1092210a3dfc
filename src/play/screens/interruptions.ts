import type { Services } from '../services.ts';

interface Interruptible {
  /** Does nothing if the game is paused or over. */
  readonly pause: () => void;
  /** Stores the game, since the page may be about to close. */
  readonly keep: () => void;
  /** Whether it pauses when its window loses the focus but can still be seen. */
  readonly needsFocus: boolean;
}

/** Pauses a game when the player asks, looks away or loses the picture, until the signal is aborted. */
export function watchInterruptions(services: Services, game: Interruptible, signal: AbortSignal): void {
  const { app, menus } = services;
  const { pause, keep, needsFocus } = game;
  const lookAway = (): void => {
    if (document.hidden || needsFocus) pause();
    keep();
  };
  const losePicture = (): void => {
    pause();
    services.warn('The browser has stopped drawing the game. If it does not come back, reload the page to play on.');
  };
  const stopListening = app.input.changed.listen(({ action, type, control }) => {
    if (action !== 'pause' || type !== 'pressed') return;
    if (!menus.current) pause();
    else if (menus.current.className === 'pause' && control !== 'Escape') menus.close();
  });
  signal.addEventListener('abort', stopListening);
  window.addEventListener('blur', lookAway, { signal });
  window.addEventListener('pagehide', keep, { signal });
  document.addEventListener('visibilitychange', () => document.hidden && lookAway(), { signal });
  app.renderer.canvas.addEventListener('webglcontextlost', losePicture, { signal });
}
