import type fc from 'fast-check';
import type { Options } from './program';

/** Draws from fast-check's generator one choice at a time, since each part of a program depends on those before it. */
export class Dice {
  constructor(private readonly random: fc.Random) {}

  between = (low: number, high: number) => this.random.nextInt(low, high);
  chance = (probability: number) => this.between(0, 9999) < probability * 10_000;
  pick = <T>(choices: readonly T[]) => choices[this.between(0, choices.length - 1)]!;
  maybe = <T>(probability: number, choices: readonly T[]) =>
    this.chance(probability) ? this.pick(choices) : undefined;
  some = <T>(probability: number, choices: readonly T[]) => choices.filter(() => this.chance(probability));
  times = <T>(low: number, high: number, make: (index: number) => T) =>
    Array.from({ length: this.between(low, high) }, (_, index) => make(index));

  /** Each option is present with this probability. */
  options = (probability: number, choices: Record<string, string[]>): Options =>
    Object.fromEntries(this.some(probability, Object.entries(choices)).map(([key, each]) => [key, this.pick(each)]));
}
