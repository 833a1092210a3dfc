import type { WebGLRenderer } from 'pixi.js';
// oxlint-disable-next-line no-restricted-imports -- a type alone, which programs rely on: see `world`
import type { World } from '../breakout/world/world.ts';
import type { TileWorld } from '../ecs/world.ts';
import { Actions, type Bindings } from '../input/actions.ts';
import { pollGamepads } from '../input/gamepad.ts';
import { Pointer } from '../input/pointer.ts';
import { Signal } from '../input/signal.ts';
import { Camera } from '../math/camera.ts';
import { topDown } from '../math/projection.ts';
import { type Fit, fitScreen, type Scaling } from '../math/scaling.ts';
import type { Vector } from '../math/vector.ts';
import type { Drawable, Moment } from '../render/drawable.ts';
import { type Inset, type Layer, Stage } from '../render/stage.ts';
import { checkOptions } from '../text/spelling.ts';
import { Clock } from './clock.ts';
import { type AppSettings, checkHooks, checkSettings, type Hooks, SCALING_OPTIONS } from './description.ts';
import { messageOf } from './dom.ts';
import { listenToPage } from './listen-to-page.ts';
import { createLogger, type Logger } from './log.ts';
import { createSurface, type Surface, showFailure } from './surface.ts';

/** All that `createApp` makes an app from. */
export interface AppDescription<Action extends string = string> extends AppSettings<Action> {
  /** Sets the game up. Frames begin when it has returned the game's hooks. */
  create?(app: App<Action>): Hooks | undefined | void | Promise<Hooks | undefined | void>;
}

/** A point of the world, and the cell of `app.world` that it is in. */
export interface Spot extends Vector {
  readonly column: number;
  readonly row: number;
}

/** Makes an app and starts it. If that fails, the page says why, and the promise is rejected. */
export async function createApp<Action extends string = never>(
  description: AppDescription<Action>,
): Promise<App<Action>> {
  const surface = createSurface(description, description.parent);
  let app: App<Action> | undefined;
  try {
    checkSettings(description);
    app = new App(description, surface, await Stage.create(description.background ?? 0));
    app.start((await description.create?.(app)) ?? {});
    return app;
  } catch (error) {
    app?.free();
    showFailure(surface, messageOf(error));
    throw error;
  }
}

/** A canvas, its input and its loop. Each frame runs input, then the steps that are due, then drawing. */
export class App<Action extends string = string> {
  readonly input: Actions<Action>;
  readonly pointer: Pointer;
  readonly camera: Camera;
  /** More views of the world, drawn over the main one. */
  readonly insets = new Set<Inset>();
  /** Which layers are shown. Shift+U and Shift+D switch the last two: see `debugKeys`. */
  readonly layers: Record<Layer, boolean> = { world: true, pixels: true, ui: true, debug: false };
  /** The page's elements for menus and panels, over the picture. It is part of the `ui` layer. */
  readonly ui: HTMLElement;
  readonly log: Logger = createLogger('brickyard');
  /** A click or tap that no menu or panel took. `control` is as in bindings. */
  readonly clicked = new Signal<Spot & { readonly control: string }>();
  /** The view's size has changed. The main camera's viewport has been set to all of it. */
  readonly resized = new Signal();
  /**
   * Whether the user can pan and zoom the main camera. `fixed`: not at all; `free`: by any drag, a pinch and the
   * wheel; `secondary`: likewise, but one finger and the left button are left to the game.
   */
  panning: 'fixed' | 'free' | 'secondary' = 'fixed';
  /** Game time for each second of real time. */
  speed = 1;
  /** While true, frames are drawn and no step is run. */
  isPaused = false;
  /** Each frame, before it is drawn: for parts that keep time. */
  readonly ticked = new Signal<Moment>();
  /** @internal */
  readonly surface: Surface;
  /**
   * How long the last frame came after the one before, and how long its work took, in seconds.
   * @internal
   */
  readonly timing = { gap: 0, work: 0 };

  readonly #stage: Stage;
  readonly #clock: Clock;
  readonly #hz: number | undefined;
  readonly #owned = new Set<{ destroy(): void }>();
  readonly #listening = new AbortController();
  readonly #pollGamepads: () => void;
  readonly #shown = { ui: true, debug: true };
  #world: TileWorld | undefined;
  #scaling: Scaling;
  #fit: Fit;
  #ratio = 0;
  #isResized = false;
  #hooks: Hooks = {};
  #request = 0;

  /** @internal */
  constructor(settings: AppSettings<Action>, surface: Surface, stage: Stage) {
    this.surface = surface;
    this.ui = surface.ui;
    this.#stage = stage;
    this.#scaling = settings;
    this.#hz = settings.hz;
    this.#clock = new Clock(settings.hz, settings.maxFps);
    this.#fit = this.#measure();
    this.camera = new Camera(settings.projection ?? topDown(1), { x: 0, y: 0, width: this.width, height: this.height });
    this.input = new Actions(settings.actions ?? ({} as Bindings<Action>));
    this.pointer = new Pointer(this.input, surface.ground, (event) => this.#locate(event), this.#listening.signal);
    this.#pollGamepads = pollGamepads(this.input);
    surface.ground.append(stage.canvas);
    stage.canvas.setAttribute('role', 'img');
    stage.canvas.setAttribute('aria-label', settings.title ?? 'The game');
    this.#showLayers();
    listenToPage(this, settings, this.#listening.signal);
    this.pointer.clicked.listen(({ at, control }) => this.clicked.send({ ...this.spotAt(at), control }));

    const observer = new ResizeObserver(() => {
      this.#isResized = true;
    });
    observer.observe(surface.root);
    this.own({ destroy: () => observer.disconnect() });
  }

  /**
   * The world on show, of any kind. Its cells are those of `spotAt` and clicks, and the debug layer reports on it.
   * It reads back with the type `World`, so keep a tile world in a variable of your own.
   */
  get world(): World | undefined {
    return this.#world as World | undefined;
  }

  set world(world: TileWorld | undefined) {
    this.#world = world;
  }

  /** The view's size in logical pixels. */
  get width(): number {
    return this.#fit.width;
  }

  get height(): number {
    return this.#fit.height;
  }

  /** PixiJS's renderer. */
  get renderer(): WebGLRenderer {
    return this.#stage.renderer;
  }

  get isDestroyed(): boolean {
    return this.#listening.signal.aborted;
  }

  /** Puts a drawable in front of the others in its layer. The app frees it when it is removed, or at the end. */
  add<Added extends Drawable>(drawable: Added, layer: Layer = 'world'): Added {
    this.#stage.add(drawable, layer);
    return drawable;
  }

  /** Destroys something that was added or owned. */
  remove(part: Drawable | { destroy(): void }): void {
    if (this.#owned.delete(part)) part.destroy();
    else if ('node' in part) this.#stage.remove(part);
  }

  /** Has the app destroy something at its own end. */
  own<Owned extends { destroy(): void }>(part: Owned): Owned {
    this.#owned.add(part);
    return part;
  }

  /** What is under a logical pixel, such as `app.pointer`. With no `world`, a cell is one unit. */
  spotAt(pixel: Vector): Spot {
    const { x, y } = this.camera.toWorld(pixel);
    const { cellWidth = 1, cellHeight = 1 } = this.world?.grid ?? {};
    return { x, y, column: Math.floor(x / cellWidth), row: Math.floor(y / cellHeight) };
  }

  /** Changes how the picture is fitted to the page. What is left out stays. */
  setScaling(scaling: Scaling): void {
    checkOptions('setScaling', scaling, SCALING_OPTIONS);
    checkSettings({ ...this.#scaling, ...scaling });
    this.#scaling = { ...this.#scaling, ...scaling };
    this.#resize();
  }

  /** Enters or leaves the full screen. Browsers allow the first only just after a click or a key. */
  async setFullScreen(isFull: boolean): Promise<void> {
    try {
      if (isFull) await this.surface.root.requestFullscreen();
      else if (document.fullscreenElement) await document.exitFullscreen();
    } catch (error) {
      this.log.info('No full screen:', messageOf(error));
    }
  }

  /** Runs one step now, paused or not. */
  step(): void {
    this.#step(1 / (this.#hz ?? 60));
  }

  /** The canvas as a PNG. The page's own elements, such as menus, are not in it. */
  screenshot(): Promise<Blob> {
    // The browser wipes the canvas after it has shown a frame, so it is drawn again first.
    this.#stage.render(this.camera, this.insets, this.layers);
    return new Promise((resolve, reject) => {
      this.#stage.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The canvas gave no picture'))));
    });
  }

  /** Ends the app and frees all that it has, unless the game's `destroy` hook says no. True if it has ended. */
  destroy(): boolean {
    if (this.isDestroyed) return true;
    if (this.#hooks.destroy?.() === false) return false;
    this.free();
    this.surface.root.remove();
    return true;
  }

  /** @internal */
  start(hooks: Hooks): void {
    if (typeof hooks === 'object') checkHooks(hooks);
    this.#hooks = hooks;
    if (!this.isDestroyed) this.#request = requestAnimationFrame(this.#onFrame);
  }

  /** @internal */
  free(): void {
    if (this.isDestroyed) return;
    this.#listening.abort();
    cancelAnimationFrame(this.#request);
    for (const part of this.#owned) this.remove(part);
    this.#stage.destroy();
  }

  readonly #onFrame = (milliseconds: number): void => {
    this.#request = requestAnimationFrame(this.#onFrame);
    if (!this.#clock.takeFrame(milliseconds / 1000)) return;
    const start = performance.now();
    try {
      this.#runFrame();
    } catch (error) {
      this.free();
      showFailure(this.surface, `The game has stopped: ${messageOf(error)}`);
      throw error;
    }
    this.timing.gap = this.#clock.elapsed;
    this.timing.work = (performance.now() - start) / 1000;
  };

  #runFrame(): void {
    if (this.#isResized || this.#ratio !== devicePixelRatio) this.#resize();
    this.#pollGamepads();

    // A game that cannot be seen waits until the browser gives its WebGL context back.
    const seconds = this.isPaused || this.#stage.isLost ? 0 : this.#clock.elapsed * this.speed;
    for (let steps = this.#clock.stepsIn(seconds); steps > 0 && !this.isDestroyed; steps--) {
      this.#step(this.#hz ? 1 / this.#hz : seconds);
    }
    if (this.isDestroyed) return;

    const stepProgress = this.isPaused ? 1 : this.#clock.share;
    const moment = { seconds, stepProgress, projection: this.camera.projection };
    this.ticked.send(moment);
    this.#hooks.draw?.(moment);
    if (this.isDestroyed) return;
    this.camera.update(seconds);
    for (const { camera } of this.insets) camera.update(seconds);
    this.#showLayers();
    this.#stage.prepare(moment);
    this.#stage.render(this.camera, this.insets, this.layers);
  }

  #step(seconds: number): void {
    this.input.beginStep();
    this.pointer.beginStep();
    this.#stage.beforeStep();
    if (this.#hooks.update?.(seconds) === false) this.destroy();
  }

  #showLayers(): void {
    for (const layer of ['ui', 'debug'] as const) {
      // Hidden and not removed, so that a panel which the game is laid out by keeps its size.
      if (this.#shown[layer] !== this.layers[layer])
        this.surface[layer].style.visibility = this.layers[layer] ? '' : 'hidden';
      this.#shown[layer] = this.layers[layer];
    }
  }

  #locate({ clientX, clientY }: MouseEvent): Vector {
    const { left, top, width, height } = this.#stage.canvas.getBoundingClientRect();
    return { x: ((clientX - left) / (width || 1)) * this.width, y: ((clientY - top) / (height || 1)) * this.height };
  }

  #measure(): Fit {
    const { clientWidth, clientHeight } = this.surface.root;
    const fit = fitScreen(this.#scaling, clientWidth, clientHeight, devicePixelRatio);
    this.#ratio = devicePixelRatio;
    this.#isResized = false;
    this.#stage.resize(fit, this.#scaling.stretch === 'pixel');
    return fit;
  }

  #resize(): void {
    const { width, height } = this;
    this.#fit = this.#measure();
    if (this.width === width && this.height === height) return;
    this.camera.viewport = { x: 0, y: 0, width: this.width, height: this.height };
    this.resized.send();
  }
}
