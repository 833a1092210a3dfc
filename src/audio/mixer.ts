import { Howl, Howler } from 'howler';
import { checkOptions } from '../text/spelling.ts';

/** How an effect sounds this time. */
export interface PlayOptions {
  /** 1 is as recorded, and 2 an octave up. */
  readonly pitch?: number;
  /** -1 (left) to 1 (right). */
  readonly pan?: number;
  readonly volume?: number;
}

/** A loaded sound. */
export class Sound {
  /** @internal */
  readonly howl: Howl;

  private constructor(howl: Howl) {
    this.howl = howl;
  }

  /** Decodes a sound file of any type that the browser knows. */
  static async decode(file: Blob): Promise<Sound> {
    // Left alone, howler suspends the context in a quiet spell, and then queues sounds while it wakes.
    Howler.autoSuspend = false;
    const url = URL.createObjectURL(file);
    try {
      return await new Promise((resolve, reject) => {
        const howl: Howl = new Howl({
          src: url,
          // howler insists on a type, but the browser goes by the bytes, so one that all browsers play serves for all.
          format: ['wav'],
          onload: () => resolve(new Sound(howl)),
          onloaderror: () => reject(new Error('it is not a sound that this browser can play')),
        });
      });
    } finally {
      if (Howler.usingWebAudio) URL.revokeObjectURL(url);
    }
  }

  /** Frees it. howler keeps every sound until then. */
  destroy(): void {
    this.howl.unload();
  }
}

interface Voice {
  readonly howl: Howl;
  readonly id: number;
}

/** The same sound twice within this many milliseconds would only be louder. */
const LEAST_GAP = 25;

/** Plays effects and music. What is played before the browser allows sound is dropped, never saved up. */
export class Mixer {
  readonly #mostVoices: number;
  readonly #listening = new AbortController();
  readonly #playedAt = new WeakMap<Sound, number>();
  #voices: Voice[] = [];
  #levels = { effects: 1, music: 1, isMuted: false };
  #wantedMusic: Sound | undefined;
  #music: Voice | undefined;

  /** Past `voices` effects at once, the oldest gives way. */
  constructor(settings: { voices?: number } = {}) {
    checkOptions('A Mixer', settings, ['voices']);
    this.#mostVoices = settings.voices ?? 12;
    const options = { signal: this.#listening.signal, capture: true };
    // On each gesture, since iOS suspends the context again after the page was in the background.
    for (const type of ['pointerup', 'keydown']) window.addEventListener(type, () => this.#wake(), options);
    document.addEventListener('visibilitychange', () => this.#updateMusic(), options);
  }

  /** How many effects are sounding. */
  get voices(): number {
    this.#voices = this.#voices.filter(({ howl, id }) => howl.playing(id));
    return this.#voices.length;
  }

  /** Sets the volumes, 0 to 1, and the mute. What is left out stays. */
  setLevels(levels: { effects?: number; music?: number; isMuted?: boolean }): void {
    checkOptions('setLevels', levels, Object.keys(this.#levels));
    this.#levels = { ...this.#levels, ...levels };
    if (this.#levels.isMuted) this.#stopEffects();
    this.#updateMusic();
  }

  play(sound: Sound, options: PlayOptions = {}): void {
    checkOptions('play', options, ['pitch', 'pan', 'volume']);
    const { pitch = 1, pan = 0, volume = 1 } = options;
    const { effects, isMuted } = this.#levels;
    const now = performance.now();
    if (isMuted || effects === 0 || !isAudible() || now - (this.#playedAt.get(sound) ?? -LEAST_GAP) < LEAST_GAP) return;
    this.#playedAt.set(sound, now);
    if (this.voices >= this.#mostVoices) stop(this.#voices.shift());
    const { howl } = sound;
    const id = howl.play();
    howl.volume(Math.min(volume * effects, 1), id);
    howl.rate(pitch, id);
    howl.stereo(Math.min(Math.max(pan, -1), 1), id);
    this.#voices.push({ howl, id });
  }

  /** Loops a piece of music, from when the browser allows it. With none, it stops the music. */
  playMusic(sound?: Sound): void {
    if (sound === this.#wantedMusic) return;
    stop(this.#music);
    this.#music = undefined;
    this.#wantedMusic = sound;
    this.#updateMusic();
  }

  destroy(): void {
    this.#listening.abort();
    this.#stopEffects();
    this.playMusic();
  }

  #stopEffects(): void {
    for (const voice of this.#voices.splice(0)) stop(voice);
  }

  #wake(): void {
    if (isAudible()) this.#updateMusic();
    else
      Howler.ctx?.resume().then(
        () => this.#updateMusic(),
        () => undefined,
      );
  }

  #updateMusic(): void {
    const volume = this.#levels.isMuted || document.hidden ? 0 : this.#levels.music;
    if (!this.#music && this.#wantedMusic && volume > 0 && isAudible()) {
      const { howl } = this.#wantedMusic;
      this.#music = { howl, id: howl.play() };
      // Without the id, the sound would also loop where it is played as an effect.
      howl.loop(true, this.#music.id);
    }
    this.#music?.howl.volume(volume, this.#music.id);
  }
}

function isAudible(): boolean {
  return Howler.ctx?.state === 'running';
}

function stop(voice: Voice | undefined): void {
  voice?.howl.stop(voice.id);
}
