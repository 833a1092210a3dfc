import { soundAsset } from '../app/sound-asset.ts';
import { loadAssets } from '../app/assets.ts';
import type { BreakoutWorld } from '../breakout/rules/game-world.ts';
import { POWER_UPS } from '../breakout/power-ups.ts';
import { Mixer, type PlayOptions, type Sound } from '../audio/mixer.ts';
import type { GameEvent } from '../ecs/events.ts';
import { isBreakable } from '../breakout/world/style.ts';
import type { PowerUpName } from '../breakout/level/names.ts';

const FILES = import.meta.glob<string>('../../assets/sounds/*.wav', {
  eager: true,
  query: '?no-inline',
  import: 'default',
});
const urlOf = (name: string): string => FILES[`../../assets/sounds/${name}.wav`];

const EFFECTS = [
  'bat',
  'wall',
  'hit',
  'break',
  'armour',
  'blast',
  'grow',
  'shot',
  'serve',
  'good',
  'bad',
  'miss',
  'won',
  'lost',
  'click',
] as const;
type Effect = (typeof EFFECTS)[number];

const EFFECT_OF: Readonly<Record<string, Effect>> = {
  bat: 'bat',
  break: 'break',
  blast: 'blast',
  grow: 'grow',
  heal: 'grow',
  shot: 'shot',
  serve: 'serve',
  'life-lost': 'miss',
  won: 'won',
  lost: 'lost',
};

/** A combo climbs a five-note scale, in semitones, so that any run of hits is a tune over the music. */
const SCALE = [-5, -3, 0, 2, 4, 7, 9, 12, 14, 16, 19];
/** A swarm makes thousands of events in a step, and the first few are all that anyone hears. */
const MOST_HEARD = 40;

/** Decoded sounds belong to the page and not to an app, so they are loaded once. */
let effects: Promise<Record<string, Sound>> | undefined;
let music: Promise<Record<'music', Sound>> | undefined;

/** The game's voice. It is silent until its files have come, and stays so if they do not. */
export class Soundtrack {
  readonly mixer = new Mixer();
  readonly #onProblem: (error: unknown) => void;
  readonly #effects: Partial<Record<Effect, Sound>> = {};
  #hasMusic = false;
  #isDestroyed = false;

  constructor(onProblem: (error: unknown) => void) {
    this.#onProblem = onProblem;
    effects ??= loadAssets(Object.fromEntries(EFFECTS.map((name) => [name, soundAsset(urlOf(name))])));
    effects.then((loaded) => Object.assign(this.#effects, loaded), onProblem);
  }

  /** The music is by far the largest file, so it is fetched only when it is first wanted. */
  startMusic(): void {
    if (this.#hasMusic) return;
    this.#hasMusic = true;
    music ??= loadAssets({ music: soundAsset(urlOf('music')) });
    music.then((loaded) => this.#isDestroyed || this.mixer.playMusic(loaded.music), this.#onProblem);
  }

  play(effect: Effect, options?: PlayOptions): void {
    const sound = this.#effects[effect];
    if (sound) this.mixer.play(sound, options);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.mixer.destroy();
  }

  /** Sounds the last step's events, each from where it happened. */
  hear(world: BreakoutWorld): void {
    const { events, grid, progress } = world;
    for (let index = 0; index < Math.min(events.count, MOST_HEARD); index++) {
      const event = events.at(index);
      const effect = effectOf(world, event);
      if (!effect) continue;
      const rises = effect === 'hit' || effect === 'break';
      this.play(effect, {
        pitch: rises ? 2 ** (SCALE[Math.min(progress.combo, SCALE.length - 1)] / 12) : 1,
        pan: event.x === 0 ? 0 : (event.x / grid.width - 0.5) * 1.5,
      });
    }
  }
}

function effectOf({ styles }: BreakoutWorld, { type, style, hits, name }: GameEvent): Effect | undefined {
  if (type === 'collect') return POWER_UPS[name as PowerUpName].isBad ? 'bad' : 'good';
  if (type === 'hit') return hits > 0 ? 'hit' : undefined;
  if (type !== 'bounce') return EFFECT_OF[type];
  if (styles[style].kind === 'armoured') return 'armour';
  return style !== 0 && isBreakable(styles[style]) ? undefined : 'wall';
}
