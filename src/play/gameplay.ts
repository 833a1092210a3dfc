import { type Child, element, setText } from '../app/dom.ts';
import type { Run } from '../breakout/replay/run.ts';
import type { Moment } from '../render/drawable.ts';
import { Coach } from './coach/coach.ts';
import type { KeyAction } from './controls.ts';
import { Ghost, type Rival } from './ghost/ghost.ts';
import { Hud, type HudLabels } from './hud.ts';
import { icon } from './icons.ts';
import { Rewind } from './rewind.ts';
import type { Services } from './services.ts';
import { Steering } from './steering.ts';
import { FieldView } from './view/field-view.ts';

export interface GameplayOptions extends HudLabels {
  /** The seconds on the rewind meter; full by default. */
  readonly rewind?: number;
  readonly isRewindBanned?: boolean;
  /** Where the player has sent the bat, in a run whose bat follows a moment later. */
  readonly batGoal?: () => number;
  readonly onPause: () => void;
  /** In place of the rewind and speed buttons. */
  readonly controls?: Child;
  /** More to show: beside the field, and over it. */
  readonly panel?: Child;
  readonly overlay?: Child;
  /** Whether it teaches a new player the controls. */
  readonly isCoached?: boolean;
}

const READING_SECONDS = 3;
/** After a pause or a rewind the game starts at this share of its speed, so that the player can find the ball. */
const EASE_FROM = 0.3;
const EASE_SECONDS = 0.7;

/** A run in the player's hands: their input, its picture, its sound and its panels. */
export class Gameplay {
  readonly rewind: Rewind;
  readonly #services: Services;
  readonly #run: Run;
  readonly #steering: Steering;
  readonly #hud: Hud;
  readonly #view: FieldView;
  readonly #cue = element('strong');
  readonly #prompt: HTMLElement;
  readonly #hint: HTMLElement;
  readonly #rewindButton: HTMLElement;
  readonly #keyLabels = new Map<KeyAction, HTMLElement>();
  readonly #side: HTMLElement;
  readonly #coach: Coach | undefined;
  #ghost: Ghost | undefined;
  #isRewinding = false;
  #pace = 1;
  /** A level whose balls move at once first stands still for this long, so that its hint can be read. */
  #readingTime: number;
  /** The game's steps that are due and not yet played, where its rate is not the app's. */
  #owed = 0;

  constructor(services: Services, run: Run, options: GameplayOptions) {
    const { game } = run;
    this.#services = services;
    this.#run = run;
    const { hint, bat, balls } = game.level;
    this.#readingTime = hint && bat && balls.length > 0 && run.position === 0 ? READING_SECONDS : 0;
    this.rewind = options.isRewindBanned ? new Rewind(run, 0, 0) : new Rewind(run, options.rewind);
    this.#steering = new Steering(services.app, options.batGoal);
    this.#rewindButton = this.#holdButton('rewind', 'RewindButton', icon('rewind'), 'Rewind');
    const boost = this.#holdButton('boost', 'BoostButton', icon('fast'), 'Speed up');
    const pause = element('button.by-button.round', { 'aria-label': 'Pause', onclick: options.onPause }, icon('pause'));
    this.#hud = new Hud(
      game,
      options,
      [pause, fullScreenButton(services)],
      options.controls ?? [!options.isRewindBanned && this.#rewindButton, game.level.bat && boost],
    );
    this.#hint = element('span', {}, game.level.hint);
    this.#prompt = element('p.prompt', { hidden: true }, this.#hint, this.#cue);
    this.#coach = options.isCoached && bat ? new Coach(services, game, this.rewind) : undefined;
    this.#hud.slot.append(
      element('div.overlay', {}, options.overlay),
      element('div.prompts', {}, this.#coach?.root, this.#prompt),
    );
    this.#side = this.#hud.root.appendChild(element('div.side', {}, options.panel));
    services.app.ui.prepend(this.#hud.root);
    this.#view = new FieldView(services, game, this.#hud.slot);
    services.app.speed = services.settings.speed;
  }

  /** Shows another run of this level beside the player's. */
  race(rival: Rival): void {
    this.#ghost?.destroy();
    this.#ghost = new Ghost(this.#services, this.#run.game, rival);
    this.#side.prepend(this.#ghost.panel);
  }

  /** Plays, or rewinds, one of the app's steps. Behind a menu, the game stands still. */
  update(seconds: number): void {
    const { app, menus, sounds, settings } = this.#services;
    const { game } = this.#run;
    const wantsBack = !menus.current && this.rewind.capacity > 0 && app.input.held('rewind');
    if (!menus.current) this.#readingTime = app.input.pressed('fire') ? 0 : this.#readingTime - seconds;
    const willPlay = !menus.current && !wantsBack && game.status === 'playing' && this.#readingTime <= 0;
    this.#isRewinding = wantsBack && this.rewind.canGoBack;
    this.#view.beforeStep(willPlay || this.#isRewinding);
    this.#pace = willPlay ? Math.min(this.#pace + seconds / EASE_SECONDS, 1) : EASE_FROM;
    app.speed = settings.speed * (willPlay ? this.#pace : 1);
    if (menus.current) this.#steering.letGo();
    if (this.#isRewinding) this.rewind.goBack();
    if (this.#isRewinding) this.#coach?.afterRewind();
    if (!willPlay) return;

    const input = this.#steering.read(game, seconds);
    for (this.#owed += seconds * game.world.hz; this.#owed > 0.5; this.#owed--) {
      this.#run.step(input);
      this.rewind.refill();
      this.#view.afterStep();
      this.#hud.announce();
      this.#coach?.afterStep();
      sounds?.hear(game.world);
    }
  }

  draw(moment: Moment): void {
    const { world, status } = this.#run.game;
    const isServing = status === 'playing' && world.isServing;
    this.#prompt.hidden = !(isServing || this.#readingTime > 0) || this.#services.menus.current !== undefined;
    this.#hint.hidden = world.progress.livesLost > 0;
    setText(this.#cue, isServing ? this.#describeServe() : 'Get ready');
    for (const [action, label] of this.#keyLabels) setText(label, this.#services.nameOfAction(action));
    this.#hud.root.classList.toggle('rewinding', this.#isRewinding);
    this.#rewindButton.style.setProperty('--left', (this.rewind.left / this.rewind.capacity).toFixed(2));
    this.#hud.refresh();
    this.#coach?.refresh();
    this.#view.draw(moment);
    this.#ghost?.draw();
  }

  destroy(): void {
    this.#ghost?.destroy();
    this.#view.destroy();
    this.#hud.root.remove();
    this.#services.app.speed = 1;
  }

  #describeServe(): string {
    const { device } = this.#services;
    if (device === 'touch') return 'Drag anywhere to move, lift to serve';
    return `${this.#services.nameOfAction('fire')}${device === 'keys' ? ' or click' : ''} to serve`;
  }

  /** A button that holds an action down for as long as it is pressed. Keyboards have keys of their own for it. */
  #holdButton(action: KeyAction, control: string, picture: Element, label: string): HTMLElement {
    const { input } = this.#services.app;
    const key = element('kbd');
    const lift = (): void => input.set(control, 0);
    const onpointerdown = (event: PointerEvent): void => {
      // The button must not take the focus, or Space would press it in place of serving.
      event.preventDefault();
      input.set(control, 1);
    };
    const listeners = { onpointerdown, onpointerup: lift, onpointercancel: lift, onpointerleave: lift };
    const oncontextmenu = (event: Event): void => event.preventDefault();
    this.#keyLabels.set(action, key);
    return element(
      'button.by-button.hold',
      { ...listeners, oncontextmenu, class: action, tabindex: -1 },
      picture,
      element('span', {}, label),
      key,
    );
  }
}

/** For a phone on its side, where the browser's bars take much of the field's height. Its style hides it elsewhere. */
function fullScreenButton({ app }: Services): Child {
  const onclick = (): void => void app.setFullScreen(true).then(() => app.surface.root.focus());
  return (
    document.fullscreenEnabled && element('button.by-button.round.enlarge', { 'aria-label': 'Full screen', onclick })
  );
}
