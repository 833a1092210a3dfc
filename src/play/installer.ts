import { Signal } from '../input/signal.ts';
import { WORKER_FILE } from '../level/level-list.ts';

/** Installs the site for offline play, and looks out for a new version, which waits so as never to interrupt a game. */
export class Installer {
  /** A new version has become ready. */
  readonly updateFound = new Signal();
  #waiting: ServiceWorker | undefined;

  get hasUpdate(): boolean {
    return this.#waiting !== undefined;
  }

  /** Rejects where the browser allows no service worker, as in a sandboxed frame or without HTTPS. */
  async install(): Promise<void> {
    const registration = await navigator.serviceWorker.register(WORKER_FILE);
    const look = (): void => {
      registration.installing?.addEventListener('statechange', look);
      // The first version waits for a moment too, with no older one in its way.
      if (!registration.waiting || !registration.active) return;
      this.#waiting = registration.waiting;
      this.updateFound.send();
    };
    registration.addEventListener('updatefound', look);
    look();
  }

  /** Removes a copy that was installed at this address, and would hide the levels that are being served. */
  async uninstall(): Promise<void> {
    const registration = await navigator.serviceWorker.getRegistration();
    if (!(await registration?.unregister())) return;
    for (const name of await caches.keys()) if (name.startsWith('brickyard ')) await caches.delete(name);
  }

  /** Reloads into the new version, unless another tab is using this one: then it calls `onRefused`. */
  update(onRefused: () => void): void {
    const worker = this.#waiting;
    if (worker?.state !== 'installed') return location.reload();
    navigator.serviceWorker.onmessage = onRefused;
    worker.onstatechange = () => worker.state === 'activated' && location.reload();
    worker.postMessage('take-over');
  }
}
