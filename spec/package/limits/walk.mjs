// Prints the verdict of each rule that walks a value, on each route, for the input that the argument names.
import * as v from 'classvalid';
import { ROUTES, verdictOf } from './routes.mjs';

const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join();
const list = (count) => `[${repeat(count, (index) => index)}]`;
const record = (count) => `{${repeat(count, (index) => `"${index}":0`)}}`;
const levels = (count, open, close, core) => open.repeat(count) + core + close.repeat(count);

function fromText(text) {
  let data;
  return {
    text,
    get data() {
      return (data ??= JSON.parse(text));
    },
  };
}
const asValue = (json) => fromText(`{"value":${json}}`);

/** Sixty levels that each hold the next twice: 2 ** 60 paths. */
function shared(pair, core) {
  let value = core;
  for (let level = 0; level < 60; level++) value = pair(value);
  return { data: { value } };
}

const box =
  (...rules) =>
  (model) =>
    model({ value: rules });
const recursive = (rule) => (model) => {
  const Self = model({ value: [rule(v.nested(() => Self))], other: [v.nested(() => Self)] });
  return Self;
};
const extraKeys = (model) => model({}, { extra: 'allow' });
const twins = (rule) => (model) => model({ value: [], other: [rule('value')] });

/** Both members read the whole value before the first one fails. */
function union(model) {
  const either = v.anyOf(
    v.nested(() => Text),
    v.nested(() => Count),
  );
  const Text = model({ value: [either], last: [v.isString()] });
  const Count = model({ value: [either], last: [v.isNumber()] });
  return Count;
}
function tagged(model) {
  const Self = model({ value: [v.discriminated('tag', { a: () => Self })] });
  return Self;
}

const FOR_OBJECTS = {
  'no rule': box(),
  isDict: box(v.isDict()),
  recordOf: box(v.recordOf(v.nullable())),
  mapOf: box(v.mapOf(v.nullable())),
  'anyOf with a record': box(v.anyOf(v.isString(), v.recordOf(v.nullable()))),
  'extra keys': extraKeys,
};
const FOR_LISTS = {
  isList: box(v.isList()),
  each: box(v.each(v.nullable())),
  setOf: box(v.setOf(v.nullable())),
  uniqueItems: box(v.uniqueItems()),
  'anyOf with a list': box(v.anyOf(v.isString(), v.each(v.nullable()))),
};
const COMPARING = { sameAs: twins(v.sameAs), 'not differentFrom': twins((name) => v.not(v.differentFrom(name))) };
const RECURSIVE = { nested: recursive((self) => self), 'recursive union': union };

const twice = (json) => fromText(`{"value":${json},"other":${json}}`);
const pairs = () => shared((value) => ({ value, other: value }), {});

/** Lists of models, each with a function that makes their input. */
const INPUTS = {
  deep: [
    [{ ...FOR_OBJECTS, ...RECURSIVE }, () => asValue(levels(50_000, '{"value":', '}', '{}'))],
    [{ tagged }, () => asValue(levels(50_000, '{"tag":"a","value":', '}', 'null'))],
    [FOR_LISTS, () => asValue(levels(50_000, '[', ']', ''))],
    [COMPARING, () => twice(levels(50_000, '[', ']', ''))],
  ],
  large: [
    [FOR_LISTS, () => asValue(list(1_000_001))],
    [{ sameAs: COMPARING.sameAs }, () => twice(list(1_000_001))],
  ],
  wide: [[FOR_OBJECTS, () => asValue(record(1_000_001))]],
  faulty: [
    [
      {
        each: box(v.each(v.isString())),
        setOf: box(v.setOf(v.isString())),
        unions: box(v.each(v.anyOf(v.isString(), v.isBoolean()))),
      },
      () => asValue(list(200_000)),
    ],
    [{ recordOf: box(v.recordOf(v.isString())), mapOf: box(v.mapOf(v.isString())) }, () => asValue(record(50_000))],
    [{ 'unknown keys': box() }, () => fromText(record(50_000))],
  ],
  allowed: [
    [FOR_LISTS, () => asValue(list(100_000))],
    [FOR_OBJECTS, () => asValue(record(30_000))],
    [COMPARING, () => twice(list(100_000))],
    [{ 'recursive union': union }, () => asValue(levels(250, '{"last":1,"value":', '}', 'null'))],
  ],
  shared: [
    [{ ...FOR_OBJECTS, nested: RECURSIVE.nested }, pairs],
    [FOR_LISTS, () => ({ data: { value: [shared((value) => [value, value], []).data] } })],
    [{ 'list of itself': recursive(v.each) }, () => shared((value) => ((one) => [one, one])({ value }), [])],
    [COMPARING, () => ({ data: { value: pairs().data, other: pairs().data } })],
  ],
};

const verdicts = {};
for (const [models, make] of INPUTS[process.argv[2]]) {
  const input = make();
  for (const [route, { read, needsText, more = [] }] of Object.entries(ROUTES)) {
    if (needsText && !input.text) continue;
    const model = (fields, config) =>
      v.decorate(v.Model(config)(class extends v.ValidatedModel {}), { id: more, ...fields });
    for (const [name, define] of Object.entries(models))
      (verdicts[await verdictOf(() => read(define(model), input))] ??= []).push(`${name} by ${route}`);
  }
}
console.log(JSON.stringify(verdicts));
