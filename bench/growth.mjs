// Time and memory at 1, 10 and 100 times the usual size. Run with --max-old-space-size=256.
import assert from 'node:assert';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import * as v from 'classvalid';
import { Order } from './models.mjs';
import { median, timePerCall } from './timing.mjs';
import { order } from './workloads.mjs';

// The first alternative fails only after its children have been checked: the worst case for a union.
class Folder {}
class Archive {}
const children = v.each(
  v.anyOf(
    v.nested(() => Folder),
    v.nested(() => Archive),
  ),
);
v.decorate(Folder, { children: [children], kind: [v.equals('folder')] });
v.decorate(Archive, { children: [children], kind: [v.equals('archive')] });

const archive = (children) => ({ kind: 'archive', children });
const chain = (depth, width) => archive(depth === 0 ? [] : Array(width).fill(chain(depth - 1, width)));
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

const CASES = {
  'order, 20 items': [Order, (scale) => order(1, 20 * scale)],
  'recursive union, 20 branches 10 deep': [Archive, (scale) => archive(times(20 * scale, () => chain(10, 1)))],
  'recursive union, 1 level': [Archive, (scale) => chain(scale, 1)],
  'shared references, 1 level that names the next 4 times': [Archive, (scale) => chain(scale, 4)],
  'uniqueItems, 100 objects': [
    [v.isList(), v.uniqueItems()],
    (scale) => times(100 * scale, (id) => ({ id, tags: ['a'] })),
  ],
  'recordOf, 100 keys': [
    v.recordOf(v.isInteger()),
    (scale) => Object.fromEntries(times(100 * scale, (n) => [`key${n}`, n])),
  ],
};

/** Kilobytes that a call allocates: what the heap gained, and what collections took back meanwhile. */
function allocatedBy(call, repeats) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  times(repeats, call);
  const gained = getHeapStatistics().used_heap_size - before;
  const freed = profiler
    .stop()
    .statistics.map((gc) => gc.beforeGC.heapStatistics.usedHeapSize - gc.afterGC.heapStatistics.usedHeapSize);
  return freed.reduce((sum, bytes) => sum + bytes, gained) / repeats / 1000;
}

function measure(target, make) {
  const call = (data) => v.safeParse(target, data);
  const sizes = [1, 10, 100].map((scale) => ({ scale, input: make(scale), samples: [] }));
  for (const { input } of sizes) {
    assert.ok(call(input).success);
    timePerCall(call, [input], 200);
  }
  for (let round = 0; round < 9; round++) {
    for (const { input, samples } of sizes) samples.push(timePerCall(call, [input], 40));
  }
  return sizes.map(({ scale, input, samples }) => ({
    microseconds: median(samples) / 1000,
    kilobytes: allocatedBy(() => call(input), 500 / scale),
  }));
}

process.send(Object.entries(CASES).map(([name, [target, make]]) => ({ name, sizes: measure(target, make) })));
