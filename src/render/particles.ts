import type { Container } from 'pixi.js';
import type { Color } from '../picture/color.ts';
import { checkOptions } from '../text/spelling.ts';
import type { Drawable, Moment } from './drawable.ts';
import type { Sheet, Sprite } from './sheet.ts';
import { SpriteBatch } from './sprite-batch.ts';

/** A handful of particles that start together. Lengths are in world units, and times in seconds. */
export interface Burst {
  readonly sprite: Sprite;
  readonly x: number;
  readonly y: number;
  /** 1 by default. */
  readonly count?: number;
  /** The box about (x, y) that they start in. */
  readonly width?: number;
  readonly height?: number;
  /** The fastest that one flies off, each in a direction of its own. */
  readonly speed?: number;
  readonly gravity?: number;
  /** In radians a second. Those that spin start at any angle. */
  readonly spin?: number;
  readonly size: number;
  /** The size that they grow or shrink to. */
  readonly endSize?: number;
  /** They fade over this time. */
  readonly life: number;
  readonly tint?: Color;
  readonly alpha?: number;
  readonly glows?: boolean;
}

const BURST_OPTIONS = 'sprite x y count width height speed gravity spin size endSize life tint alpha glows'.split(' ');

/** A particle's numbers, in this order. */
const [X, Y, VX, VY, ANGLE, AGE, NUMBERS] = [0, 1, 2, 3, 4, 5, 6];

/** Sparks, dust and fragments in one draw call. They are only looks, and no part of a world. */
export class Particles implements Drawable {
  readonly node: Container;
  readonly #batch: SpriteBatch;
  readonly #numbers: Float32Array;
  readonly #bursts: Burst[] = [];
  readonly #look = { scale: 0, rotation: 0, tint: 0 as Color, alpha: 0, glows: false };

  /** Past `most` at once, new ones are left out. */
  constructor(sheet: Sheet, most: number = 8000) {
    this.#batch = new SpriteBatch(sheet);
    this.#numbers = new Float32Array(most * NUMBERS);
    this.node = this.#batch.node;
  }

  get count(): number {
    return this.#bursts.length;
  }

  emit(burst: Burst): void {
    checkOptions('A burst', burst, BURST_OPTIONS);
    const { x, y, count = 1, width = 0, height = 0, speed = 0, spin } = burst;
    const numbers = this.#numbers;
    for (let made = 0; made < count && this.count * NUMBERS < numbers.length; made++) {
      const at = (this.#bursts.push(burst) - 1) * NUMBERS;
      const heading = Math.random() * 2 * Math.PI;
      const pace = Math.random() * speed;
      numbers[at + X] = x + (Math.random() - 0.5) * width;
      numbers[at + Y] = y + (Math.random() - 0.5) * height;
      numbers[at + VX] = Math.cos(heading) * pace;
      numbers[at + VY] = Math.sin(heading) * pace;
      numbers[at + ANGLE] = spin ? Math.random() * 2 * Math.PI : 0;
      numbers[at + AGE] = 0;
    }
  }

  clear(): void {
    this.#bursts.length = 0;
  }

  prepare(moment: Moment): void {
    const numbers = this.#numbers;
    const bursts = this.#bursts;
    const look = this.#look;
    let kept = 0;
    for (let index = 0; index < bursts.length; index++) {
      const burst = bursts[index];
      const age = numbers[index * NUMBERS + AGE];
      if (age >= burst.life) continue;
      const at = kept * NUMBERS;
      if (kept !== index) numbers.copyWithin(at, index * NUMBERS, (index + 1) * NUMBERS);
      bursts[kept++] = burst;
      numbers[at + AGE] = age + moment.seconds;

      const { size, endSize = size, gravity = 0, spin = 0, alpha = 1 } = burst;
      const spent = age / burst.life;
      look.scale = size + (endSize - size) * spent * (2 - spent);
      look.rotation = numbers[at + ANGLE] + spin * age;
      look.tint = burst.tint ?? 0xffffff;
      look.alpha = alpha * (1 - spent);
      look.glows = burst.glows ?? false;
      const y = numbers[at + Y] + (numbers[at + VY] + (gravity * age) / 2) * age;
      this.#batch.draw(burst.sprite, numbers[at + X] + numbers[at + VX] * age, y, look);
    }
    bursts.length = kept;
    this.#batch.prepare(moment);
  }

  destroy(): void {
    this.#batch.destroy();
  }
}
