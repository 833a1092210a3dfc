import { Drop, Shot } from '../../breakout/components.ts';
import type { Game } from '../../breakout/game.ts';
import { Ball, Bat } from '../../breakout/world/components.ts';
import type { Moment } from '../../render/drawable.ts';
import { Motion } from '../../render/motion.ts';
import { Particles } from '../../render/particles.ts';
import { SpriteBatch } from '../../render/sprite-batch.ts';
import { TextBatch } from '../../render/text-batch.ts';
import { TileLayer } from '../../render/tile-layer.ts';
import type { Shell } from '../shell.ts';
import { fillSlot } from './fill-slot.ts';
import { glazedLook } from './glazed-look.ts';
import type { Look, Scene } from './look.ts';
import { tutorialLook } from './tutorial-look.ts';

/** A swarm makes thousands of events in a step, and a few dozen bursts fill the eye. */
const MOST_SHOWN = 120;

/** Shows a game in the part of the screen that an element holds free for it. */
export class FieldView {
  readonly #scene: Scene;
  readonly #look: Look;
  readonly #slot: HTMLElement;
  readonly #cleanUp: (() => void)[] = [];

  constructor(shell: Shell, { world, level }: Game, slot: HTMLElement) {
    const { app, art } = shell;
    const back = app.add(new SpriteBatch(art.sheet));
    const tiles = app.add(new TileLayer(world, art.sheet, (cell) => this.#look.paintTile(cell)));
    const particles = app.add(new Particles(art.sheet));
    const front = app.add(new SpriteBatch(art.sheet));
    const text = app.add(new TextBatch('Fredoka, system-ui, sans-serif', 600));
    const [balls, bats, drops, shots] = [Ball, Bat, Drop, Shot].map((moving) => app.own(new Motion(world, moving)));

    this.#slot = slot;
    this.#scene = { shell, world, back, particles, front, text, motion: { balls, bats, drops, shots } };
    this.#look = (isTutorialWorld(level) ? tutorialLook : glazedLook)(this.#scene);
    for (const part of [back, tiles, particles, front, text, balls, bats, drops, shots]) {
      this.#cleanUp.push(() => app.remove(part));
    }
    this.#cleanUp.push(shell.preferences.changed.listen(() => tiles.repaint()));
    app.world = world;
    slot.parentElement?.style.setProperty('--shape', String(this.#look.area.width / this.#look.area.height));
  }

  /** Call it in each of the app's steps, whether or not the game moves. */
  beforeStep(willMove: boolean): void {
    if (willMove) this.#look.beforeStep?.();
    for (const motion of Object.values(this.#scene.motion)) motion.remember();
  }

  /** Shows what happened in the step that was just played. */
  afterStep(): void {
    const { events } = this.#scene.world;
    for (let index = 0; index < Math.min(events.count, MOST_SHOWN); index++) this.#look.react(events.at(index));
  }

  draw(moment: Moment): void {
    const { app } = this.#scene.shell;
    if (fillSlot(app, this.#slot)) app.camera.fit(this.#look.area);
    for (const motion of Object.values(this.#scene.motion)) motion.blend(moment.stepProgress);
    this.#look.draw(moment);
  }

  destroy(): void {
    for (const cleanUp of this.#cleanUp) cleanUp();
    this.#scene.shell.app.world = undefined;
  }
}

/** A level that keeps the tutorial's rule and has no bat keeps its look too. */
export function isTutorialWorld({ rules, bat }: Game['level']): boolean {
  return rules.collision === 'tutorial' && !bat;
}
