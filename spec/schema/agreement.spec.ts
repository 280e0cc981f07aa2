// SCHEMA_RUNS=<count> tries more models.
import fc from 'fast-check';
import { dumpJson, safeParse, toJsonSchema } from 'classvalid';
import { PATIENCE_MS } from '../support/child-process';
import { modelsWithInputs } from './random-models';
import { compiled, openApiFaults, TARGETS } from './referees';

jest.setTimeout(PATIENCE_MS);

const numRuns = Number(process.env.SCHEMA_RUNS ?? 80);
const settings = { seed: 20240229, numRuns, endOnFailure: true };

it('gives the verdict of safeParse, for rules that JSON Schema can express', () => {
  const verdicts = { true: 0, false: 0 };
  const property = fc.property(modelsWithInputs(true), ({ model, label, inputs }) => {
    for (const target of ['draft-2020-12', 'draft-07'] as const) {
      const passes = compiled(toJsonSchema(model, { target }), target);
      for (const input of inputs) {
        const { success } = safeParse(model, input);
        verdicts[`${success}`]++;
        if (passes(input) !== success) throw new Error(`${target}: ${label}, ${JSON.stringify(input)}: not ${success}`);
      }
    }
  });
  fc.assert(property, settings);
  expect(Math.min(verdicts.true, verdicts.false) / (verdicts.true + verdicts.false)).toBeGreaterThan(0.25);
});

it('passes all that safeParse passes, and all that dump then writes, for any rules and in every target', async () => {
  const verdicts = { true: 0, false: 0 };
  const openApi: object[] = [];
  const property = fc.property(modelsWithInputs(false), ({ model, label, inputs }) => {
    const results = inputs.map((input) => ({ input, data: safeParse(model, input).data }));
    const valid = results.filter(({ data }) => data);
    const sides = {
      input: valid.map(({ input }) => input),
      output: valid.map(({ data }) => JSON.parse(dumpJson(data!))),
    };
    verdicts.true += valid.length;
    verdicts.false += inputs.length - valid.length;
    for (const target of TARGETS) {
      for (const io of ['input', 'output'] as const) {
        const schema = toJsonSchema(model, { target, io });
        if (target === 'openapi-3.0') openApi.push(schema);
        const passes = compiled(schema, target);
        const refused = sides[io].find((value) => !passes(value));
        if (refused) throw new Error(`${target}, ${io}: ${label}, ${JSON.stringify([refused, passes.errors])}`);
      }
    }
  });
  fc.assert(property, settings);
  expect(Math.min(verdicts.true, verdicts.false) / (verdicts.true + verdicts.false)).toBeGreaterThan(0.25);
  expect(await openApiFaults(openApi)).toEqual([]);
});
