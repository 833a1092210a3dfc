// A renderer draws filters only if this came before it. The site uses none, and saves the bytes by importing app.ts.
import 'pixi.js/filters';
import { type App, type AppDescription, createApp as createPlainApp } from './app.ts';

/** Makes an app and starts it. If that fails, the page says why, and the promise is rejected. */
export function createApp<Action extends string = never>(description: AppDescription<Action>): Promise<App<Action>> {
  return createPlainApp(description);
}
