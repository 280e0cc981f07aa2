import * as v from '../../lib';
import { show } from './property';

let calls: string[] = [];

/** The calls of user functions since the last time of asking. */
export function takeCalls(): string[] {
  const taken = calls;
  calls = [];
  return taken;
}

/** Notes each call of `fn`, with what `describe` picks from its arguments. */
export const noted =
  (name: string, fn: (...args: any[]) => any, describe: (...args: any[]) => unknown = (value) => value) =>
  (...args: any[]) => {
    calls.push(`${name} ${show(describe(...args))}`);
    return fn(...args);
  };

let delays = [0];
let turn = 0;

export function setDelays(ticks: number[]) {
  [delays, turn] = [ticks, 0];
}

/** Answers after some turns of the microtask queue, which reorder work as timers would, and repeatably. */
export const delayed =
  (fn: (...args: any[]) => any) =>
  async (...args: any[]) => {
    const ticks = delays[turn++ % delays.length]!;
    const result = fn(...args);
    for (let tick = 0; tick < ticks; tick++) await null;
    return result;
  };

/** A custom rule that notes its value, its path and a sibling. */
export function userRule(isAsync: boolean, test: (value: unknown) => boolean): any {
  const fn = noted('rule', test, (value, context, { path }) => [path, value, context.peer]);
  return isAsync ? v.customAsync(delayed(fn)) : v.custom(fn);
}
