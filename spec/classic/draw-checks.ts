import * as cv from 'class-validator';
import type { Dice } from '../properties/programs/dice';
import { shown } from './answer';

// class-validator's decorators, as a team might use them. Each function of the team's own writes to the log.

export const log: string[] = [];

export const logged = <Args extends unknown[], Result>(name: string, work: (...args: Args) => Result) =>
  function (...args: Args): Result {
    log.push(`${name} ${JSON.stringify(shown(args))}`);
    return work(...args);
  };

export interface Scalar {
  type: unknown;
  checks: ((options: cv.ValidationOptions) => PropertyDecorator)[];
  good: unknown[];
}

enum Role {
  user = 'user',
  admin = 'admin',
}

export const SCALARS: Scalar[] = [
  {
    type: String,
    checks: [cv.IsString, cv.IsNotEmpty, (o) => cv.Length(2, 9, o)],
    good: ['ann', ' bo ', '$&$property'],
  },
  { type: String, checks: [(o) => cv.IsEmail({}, o), (o) => cv.Matches(/\.co$/, o)], good: ['a@b.co'] },
  { type: String, checks: [(o) => cv.IsEnum(Role, o), (o) => cv.IsIn(['user', 'admin', '$value'], o)], good: ['user'] },
  { type: Number, checks: [cv.IsInt, (o) => cv.Min(0, o), (o) => cv.IsNumber({}, o)], good: [0, 7, 42] },
  { type: Boolean, checks: [cv.IsBoolean, cv.IsDefined], good: [true, false] },
  { type: Date, checks: [cv.IsDefined, cv.IsNotEmpty], good: ['2024-05-01T00:00:00Z', 86_400_000] },
  { type: Object, checks: [cv.IsObject, cv.Allow], good: [{ a: 1, b: { c: [1, { toString: 2 }] } }, { 2: 'x' }] },
];

const isFine = (value: unknown) => value !== 'bad' && value !== 13;

/** Settles after some turns of the microtask queue, so that the order of arrival is not that of the decorators. */
async function later<T>(turns: number, result: T): Promise<T> {
  while (turns-- > 0) await 0;
  return result;
}

export class Injected {
  constructor(private readonly taken: unknown) {}
  validate = logged('injected', async (value: unknown) => value !== this.taken);
  defaultMessage = () => '$value is taken';
}
cv.ValidatorConstraint({ async: true })(Injected);

/** A user's class may have the name of class-validator's wrapper. */
export class CustomConstraint {
  validate(value: unknown) {
    return logged('same name', isFine)(value);
  }
}
cv.ValidatorConstraint()(CustomConstraint);

/** It makes a new instance each time, as a transient provider does. */
export const CONTAINER = {
  get: (type: unknown) =>
    type === Injected || type === CustomConstraint
      ? (log.push('container'), new (type as typeof Injected)('bad'))
      : undefined,
};

export function drawOptions(dice: Dice, each = false): cv.ValidationOptions {
  const message = logged('message', ({ property }: cv.ValidationArguments) => `$target.${property} is not $value`);
  return {
    each: each || dice.chance(0.03),
    message: dice.maybe(0.2, ['$property: $value, $constraint1, $constraint2', message, () => '']),
    groups: dice.maybe(0.15, [['a'], ['b'], ['a', 'b'], []]),
    always: dice.maybe(0.08, [true, false]),
    context: dice.maybe(0.15, [{ code: 1 }, { code: 2, level: 'high' }]),
    validateIf: dice.maybe(0.05, [logged('validateIf', (_: object, value: unknown) => value !== '')]),
  };
}

function drawOwnValidator(dice: Dice): cv.ValidatorConstraintInterface {
  const turns = dice.between(0, 4);
  const validate = dice.pick<(value: any) => any>([
    isFine,
    (value) => (isFine(value) ? 'yes' : 0),
    (value) => (isFine(value) ? [false] : null),
    (value) => later(turns, isFine(value)),
    (value) => later(turns, isFine(value)),
    (value) => (typeof value === 'string' ? later(turns, isFine(value)) : isFine(value)),
    (value) => (value === 13 ? Promise.reject(new Error('rejected')) : true),
    (value) => {
      if (value === 13) throw new Error('thrown');
      return true;
    },
  ]);
  const defaultMessage = dice.maybe(0.7, [logged('default message', () => '$property is $constraint1')]);
  return { validate: logged('validate', validate), ...(defaultMessage && { defaultMessage }) };
}

export function drawOwnCheck(dice: Dice, each: boolean): PropertyDecorator {
  const options = drawOptions(dice, each);
  if (dice.chance(0.25))
    return cv.Validate(dice.pick([Injected, CustomConstraint, class Unregistered {}]), [1], options);
  const name = dice.pick(['own', 'own', 'isString', 'isDefined', undefined]);
  const [validator, async] = [drawOwnValidator(dice), dice.chance(0.2)];
  const constraints = dice.maybe(0.5, [['odd'], [Symbol('s'), [1, 2]]]);
  return (prototype, key) =>
    cv.registerDecorator({
      name,
      async,
      options,
      validator,
      constraints,
      target: prototype.constructor,
      propertyName: key as string,
    });
}

export const drawConditions = (dice: Dice): PropertyDecorator[] => [
  ...(dice.chance(0.45) ? [cv.IsOptional(dice.maybe(0.2, [{ groups: ['a'] }, { always: true }]))] : []),
  ...(dice.chance(0.1)
    ? [cv.ValidateIf(logged('if', (object: any, value: unknown) => object.a !== 7 && value !== ''))]
    : []),
];
