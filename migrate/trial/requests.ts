import type {} from 'reflect-metadata';
import type * as Validator from 'class-validator';
import { VALUES } from '../../spec/compat/class-validator/samples';

type Class = new () => object;

export interface Libraries {
  readonly validator: typeof Validator;
  plainToInstance(model: Class, plain: object, options?: object): object;
}

const JSON_VALUES = JSON.parse(JSON.stringify(VALUES)) as unknown[];
const POOL = [
  ...JSON_VALUES,
  ...JSON_VALUES.filter((value) => typeof value === 'string').map((text) => [text]),
  10,
  'abcdefghijkl',
];

/** Gives requests for a class: mostly values that its decorators accept, with a few faults among them. */
export function requestsWith({ validator, plainToInstance }: Libraries): (model: Class, count: number) => object[] {
  let state = 1;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)]!;
  const metadataOf = (model: Class) =>
    validator.getMetadataStorage().getTargetValidationMetadatas(model, '', false, false);
  const accepted = new Map<unknown, Map<string, unknown[]>>();

  function acceptedBy(model: Class, field: string): unknown[] {
    const known = accepted.get(model) ?? accepted.set(model, new Map()).get(model)!;
    if (known.has(field)) return known.get(field)!;
    const own = metadataOf(model).filter(({ propertyName }) => propertyName === field);
    const choices = own.flatMap(({ constraints }) =>
      typeof constraints?.[0] === 'object' ? Object.values(constraints[0] ?? {}) : [],
    );
    const passes = (value: unknown): boolean => {
      const args = { value, property: field, object: new model(), targetName: model.name };
      return own.every(({ constraintCls, constraints, each }) =>
        (constraintCls ? validator.getMetadataStorage().getTargetValidatorConstraints(constraintCls) : []).every(
          ({ async, instance }) =>
            async ||
            (each && Array.isArray(value) ? value : [value]).every((part) =>
              instance.validate(part, { ...args, constraints }),
            ),
        ),
      );
    };
    const values = [...choices, ...choices.map((choice) => [choice]), ...POOL].filter((value) => {
      try {
        return value !== null && passes(value);
      } catch {
        return false;
      }
    });
    return known.set(field, values.length > 0 ? values : POOL).get(field)!;
  }

  function valueOf(model: Class, field: string, faults: number, depth: number): unknown {
    const isNested = metadataOf(model).some(
      ({ propertyName, type }) => propertyName === field && type === 'nestedValidation',
    );
    if (random() < faults) return pick([undefined, undefined, null, '', ' ', isNested ? 5 : pick(POOL)]);
    if (!isNested) return pick(acceptedBy(model, field));
    if (depth > 3) return undefined;
    const child = (plainToInstance(model, { [field]: {} }) as Record<string, object>)[field]?.constructor as Class;
    const one = (): object => requestFor(child ?? Object, faults, depth + 1);
    return Reflect.getMetadata('design:type', model.prototype, field) === Array
      ? [one(), one()].slice(pick([0, 1, 1, 2]))
      : one();
  }

  function requestFor(model: Class, faults: number, depth = 0): object {
    const fields = new Set(metadataOf(model).map(({ propertyName }) => propertyName));
    const entries = [...fields].map((field) => [field, valueOf(model, field, faults, depth)]);
    return Object.fromEntries(random() < faults ? [...entries, ['unknown', ' a ']] : entries);
  }

  return (model, count) => Array.from({ length: count }, () => requestFor(model, pick([0, 0.1, 0.3])));
}
