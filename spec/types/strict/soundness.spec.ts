import { inspect } from 'node:util';
import * as v from 'classvalid';
import { Validated } from 'classvalid/strict';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { PATIENCE_MS } from '../../support/child-process';
import { DECLARATIONS, errorsOf } from './compile-fields';
import { orJunk, shapes, withSlips, type Shape } from './shapes';

jest.setTimeout(PATIENCE_MS);

const seed = Number(process.env.STRICT_SEED ?? 1);
const numRuns = Number(process.env.STRICT_FIELDS ?? 500);

interface Field {
  readonly source: string;
  readonly shape: Shape;
  readonly isOptional: boolean;
}

const PRESENCE = fc.constantFrom([], ['v.isRequired()'], ['v.isDefined()'], ['v.isDefined()']);
const OPTIONS = fc.constantFrom(
  [],
  [],
  [],
  ['{ coerce: true }'],
  ["{ default: 'a' }"],
  ["{ groups: ['g'], default: 7 }"],
);

const fields = fc.tuple(shapes(3), fc.boolean(), PRESENCE, OPTIONS).chain(([shape, isOptional, presence, options]) =>
  withSlips(shape.rules).map((rules): Field => {
    const args = [...presence, ...rules, ...options].join(', ');
    return { source: `@Validated(${args}) a${isOptional ? '?' : '!'}: ${shape.type}`, shape, isOptional };
  }),
);

/** The class of each field, or nothing where its declaration throws, as that of a chain with two transforms does. */
function classesOf(members: readonly Field[]): (v.Class<{ a: unknown }> | undefined)[] {
  const makers = members.map(
    ({ source }) => `() => { class Case { @Validated() other: unknown; ${source} } return Case; }`,
  );
  const { code } = transformSync(`${DECLARATIONS}; const makers = [${makers}];`, {
    loader: 'ts',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  return new Function('v', 'Validated', `${code}; return makers;`)(v, Validated).map((make: () => v.Class) => {
    try {
      return make();
    } catch (error) {
      if (!/one transform\(\)|no value can pass both/.test(String(error))) throw error;
      return undefined;
    }
  });
}

/** What each field accepts of a hundred inputs, and the first of that which lacks its type. */
function trials(members: readonly Field[]): { accepted: number; hole: string | undefined }[] {
  return classesOf(members).map((model, index) => {
    const { source, shape, isOptional } = members[index]!;
    const inputs = fc.sample(fc.record({ a: orJunk(shape.input), other: fc.constantFrom('x', 'y') }), {
      seed,
      numRuns: 100,
    });
    const results = inputs.flatMap((input) => {
      const result = model && v.safeParse(model, input, { groups: input.a === undefined ? [] : ['g'] });
      return result?.success ? { input, value: result.data.a } : [];
    });
    const wrong = results.find(({ value }) => !(isOptional && value === undefined) && !shape.has(value));
    return {
      accepted: results.length,
      hole: wrong && `${source}: ${inspect(wrong, { depth: 6, breakLength: Infinity })}`,
    };
  });
}

it('gives every accepted input the type of its field, for generated chains and types that compile', async () => {
  const all = fc.sample(fields, { seed, numRuns });
  const setup = { entry: 'classvalid/strict', version: '6', options: {} } as const;
  const errors = await errorsOf(
    all.map(({ source }) => source),
    setup,
  );
  const compiled = trials(all.filter((_, index) => !errors[index]));
  const refused = trials(all.filter((_, index) => errors[index]));

  expect(compiled.flatMap(({ hole }) => hole ?? [])).toEqual([]);
  // The property is not empty: many fields compile and take input, and the same search finds holes in the others.
  expect(compiled.filter(({ accepted }) => accepted > 0).length).toBeGreaterThan(numRuns / 4);
  expect(refused.filter(({ hole }) => hole).length).toBeGreaterThan(numRuns / 10);
});
