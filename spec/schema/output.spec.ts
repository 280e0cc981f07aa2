// SCHEMA_RUNS=<count> tries more models.
import fc from 'fast-check';
import stringifierOf from 'fast-json-stringify';
import * as v from 'classvalid';
import { PATIENCE_MS } from '../support/child-process';
import { modelsWithInputs } from './random-models';
import { compiled, modelOf } from './referees';

jest.setTimeout(PATIENCE_MS);

const AUDIENCES = [undefined, ['admin']];

/** Throws unless what is written passes the output's schema, and comes through Fastify's serializer whole. */
function refereeOf(model): (written: string) => void {
  const referees = (['draft-2020-12', 'draft-07'] as const).map((target) => {
    const schema = v.toJsonSchema(model, { io: 'output', target });
    return {
      passes: compiled(schema, target),
      stringify: stringifierOf(schema as never, { ajv: { strictTypes: false, strictTuples: false } }),
    };
  });
  return (written) => {
    for (const { passes, stringify } of referees) {
      if (!passes(JSON.parse(written))) throw new Error(`${written}: ${JSON.stringify(passes.errors)}`);
      expect(JSON.parse(stringify(JSON.parse(written)))).toEqual(JSON.parse(written));
    }
  };
}

/** The value as an entity would hold it: plain, with a column more, its secrets bare and some fields missing. */
function asEntity(value: any, drops: () => boolean): unknown {
  if (value instanceof v.Secret) return value.reveal();
  if (Array.isArray(value)) return value.map((part) => asEntity(part, drops));
  if (value?.constructor?.name !== 'Sample') return value;
  const kept = Object.entries(value).filter(([key]) => key === 'tag' || !drops());
  return { ...Object.fromEntries(kept.map(([key, part]) => [key, asEntity(part, drops)])), hash: 'HASH' };
}

it('is true of every source that keeps the rules, for every audience', () => {
  const counts = { instances: 0, entities: 0, refused: 0 };
  const property = fc.property(
    modelsWithInputs(false),
    fc.infiniteStream(fc.nat(5)),
    ({ model, label, inputs }, dice) => {
      try {
        const referee = refereeOf(model);
        for (const instance of inputs.flatMap((input) => v.safeParse(model, input).data ?? []) as object[]) {
          for (const audience of AUDIENCES) {
            referee(v.dumpJson(instance, { audience }));
            counts.instances++;
            const entity = asEntity(instance, () => dice.next().value === 0) as object;
            try {
              referee(v.dumpJson(entity, { as: model, audience, check: true }));
              counts.entities++;
            } catch (error) {
              if (!(error instanceof v.OutputError)) throw error;
              counts.refused++;
            }
          }
        }
      } catch (error) {
        throw new Error(`${label}\n${(error as Error).message}`, { cause: error });
      }
    },
  );
  fc.assert(property, { seed: 20261225, numRuns: Number(process.env.SCHEMA_RUNS ?? 60), endOnFailure: true });
  expect(counts.entities).toBeGreaterThan(counts.instances / 2);
  expect(counts.refused).toBeGreaterThan(0);
});

const classOf = (fields) => {
  const model = modelOf(fields);
  return v.nested(() => model);
};
const [short, long] = [classOf({ a: [v.isInteger()] }), classOf({ a: [v.isInteger()], b: [v.isString()] })];
const always = (): boolean => true;

it.each<[string, any[], unknown]>([
  ['a default that the source lacks', [v.isInteger(), { default: 1 }], undefined],
  ['a required field that is hidden', [v.isRequired(), { visibleTo: ['admin'] }], 1],
  ['free-form content', [v.isDict()], { a: { b: [1] } }],
  ['a value of any type that is not empty', [v.isNotEmpty()], 'a'],
  ['a Map with keys of any type', [v.mapOf(v.isString())], new Map([[1, 'a']])],
  ['a class that an earlier one passes', [v.anyOf(short, long)], { a: 1, b: 'b' }],
  ['such a class in a list', [v.anyOf(v.each(short), v.each(long))], [{ a: 1, b: 'b' }]],
  ['such a class in a field', [v.anyOf(classOf({ x: [short] }), classOf({ x: [long] }))], { x: { a: 1, b: 'b' } }],
  ['a conditional transform', [v.isString(), v.when(always, v.transform(Number))], 1],
  ['a conditional secret', [v.isEmail(), v.when(always, v.isSecret())], 'ann@example.com'],
  ['a secret that is yet to be hashed', [v.isSecret(), v.transform(String, v.minLength(12))], 'twelve chars'],
])('is true of %s', (_, rules, value) => {
  const as = modelOf({ value: rules });
  const written = v.dumpJson({ value }, { as });
  expect(() => refereeOf(as)(written)).not.toThrow();
});

it('is true of what any group has built', () => {
  class Box {
    @v.Validated(long, { groups: ['admin'] })
    @v.Validated(classOf({ c: [v.isRequired()] }), { groups: ['user'] })
    value?: unknown;
  }
  const written = v.dumpJson(v.parse(Box, { value: { b: 'b' } }, { groups: ['admin'] }));
  expect(written).toBe('{"value":{"b":"b"}}');
  refereeOf(Box)(written);
});

it('still lets a serializer drop the undeclared keys of an entity, and copies no class that is told apart', () => {
  const stringify = stringifierOf(v.toJsonSchema(v.anyOf(short, long), { io: 'output' }) as never);
  expect(stringify({ a: 1, hash: 'HASH' })).toBe('{"a":1}');
  const distinct = v.anyOf(v.isString(), classOf({ id: [v.isRequired()] }), long, v.each(long));
  expect(Object.keys(v.toJsonSchema(distinct, { io: 'output' }).$defs!)).toEqual(['Sample', 'Sample_2']);
});

it('requires a computed getter that is declared so, unless it is for an audience', () => {
  class Line {
    @v.Computed({ required: true }) get total(): number {
      return 1;
    }
    @v.Computed({ required: true, visibleTo: ['admin'] }) get margin(): number {
      return 1;
    }
  }
  const { properties, required } = v.toJsonSchema(v.Model()(Line), { io: 'output' });
  expect(required).toEqual(['total']);
  expect(properties!.total).toEqual({ type: 'number', readOnly: true });
});
