import fc from 'fast-check';
import * as v from 'classvalid';
import { around, EXPRESSIBLE, having, kinds, LOOSE, mostly, near, PRESENCE, type Kind } from '../support/random-kinds';
import { modelOf } from './referees';

function models(kind: fc.Arbitrary<Kind>, exact: boolean) {
  const field = fc.record({
    kind,
    presence: fc.constantFrom(...PRESENCE),
    aliases: fc.constantFrom(0, 0, 1, 2),
    hasDefault: fc.constantFrom(false, false, true),
    output: exact
      ? fc.constant({})
      : fc.constantFrom({}, {}, {}, { exclude: true }, { serialize: () => 1 }, { visibleTo: ['admin'] }),
  });
  const config = fc.record({ extra: fc.constantFrom('forbid', 'forbid', 'ignore', 'allow'), partial: fc.nat(4) });
  return fc.tuple(fc.array(field, { minLength: 1, maxLength: 3 }), config).map(([drawn, { extra, partial }]) => {
    const fields = drawn.map(({ kind, presence, aliases, hasDefault, output }, index) => {
      const name = 'abc'[index]!;
      const alias = aliases > 0 ? [`${name}_1`, `${name}_2`].slice(0, aliases) : undefined;
      const options = { ...output, alias, default: hasDefault ? kind.good : undefined };
      const { label, rules } = having(kind, ...presence);
      const entry = fc.tuple(fc.constantFrom(...(alias ?? [name])), near(kind)).map((pair) => [pair]);
      return {
        name,
        label: label + JSON.stringify(options),
        rules: [...rules, options],
        entry: mostly(entry, fc.constant([]), 5),
      };
    });
    const whole = modelOf(Object.fromEntries(fields.map(({ name, rules }) => [name, rules])));
    v.Model({ extra: extra as 'allow' })(whole);
    const model: any = partial === 4 ? v.PartialType(whole) : whole;
    const values = fc
      .tuple(...fields.map(({ entry }) => entry), mostly(fc.constant([]), fc.constant([['z', 1]])))
      .map((entries) => Object.fromEntries(entries.flat() as any));
    return {
      ...around(`${partial === 4 ? 'partial ' : ''}${extra}`, fields as any, [v.nested(() => model)], values),
      model,
    };
  });
}

/** @param exact Uses only rules that JSON Schema can express in full. */
export function modelsWithInputs(exact: boolean) {
  const leaves = fc.constantFrom(...EXPRESSIBLE, ...(exact ? [] : LOOSE));
  const fields = kinds(2, { leaves, models: (inner) => models(inner, exact), exact });
  return models(fields, exact).chain(({ model, label, values }) =>
    fc.array(values, { minLength: 25, maxLength: 25 }).map((inputs) => ({ model, label, inputs })),
  );
}
