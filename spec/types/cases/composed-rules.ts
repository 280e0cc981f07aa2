import * as v from 'classvalid';
import { Validated, type Rule, type Secret } from 'classvalid';
import { expectType } from './expect-type';
import { Id } from './models';

const username = v.allOf(v.isRequired(), v.minLength(3), 'Give a name');
const even = v.defineRule({ code: 'even', message: 'Must be even', type: 'number', test: (value) => value % 2 === 0 });
const free = v.customAsync<string>(async (name) => name !== 'root');
const toId = v.transform((hex: string) => new Id(hex), v.isInstance(Id));
const shared = [v.isRequired(), v.minLength(1)];
const annotated: Rule<string>[] = [v.isRequired(), v.minLength(1)];
const loose: Rule[] = [v.minLength(1), v.sameAs('name'), v.nullable()];
// @ts-expect-error a rule for another type
annotated.push(v.minValue(1));
const isShort = (text: string | null | undefined) => !text || text.length < 9;

const oneOf = <T extends string>(words: T[]) => v.allOf(v.isRequired(), v.isIn(words));

export class Fitting {
  @Validated(oneOf(['a', 'b'])) word!: 'a' | 'b';
  @Validated(username, v.maxLength(9)) name!: string;
  @Validated(...shared) spread!: string;
  @Validated(...annotated, ...loose, { alias: 'a' }) spreadTwice!: string;
  @Validated(v.allOf(v.isSecret(), v.minLength(8))) password!: Secret;
  @Validated(v.allOf(v.nullable(), v.isString())) nullable!: string | null;
  @Validated(even) count!: number;
  @Validated(v.isUuid(), toId) id!: Id;
  @Validated(v.allOf(v.isUuid(), v.safe(toId))) wrappedId?: Id;
  @Validated(v.isString(), v.transform(Number, v.isPositive())) amount!: number;
  @Validated(v.when({ name: 'a' }, v.isRequired(), v.minLength(1))) byField?: string;
  @Validated(v.when((self) => self.count > 1, v.minValue(1))) byFunction?: number;
  @Validated(v.when({ count: 1 }, v.isString()), v.when({ count: 2 }, v.isNumber())) either!: string | number;
  @Validated(v.not(v.isIn(['root']))) negated!: string;
  @Validated(v.safe(v.minLength(1)), v.traced(v.isEmail(), console.log)) wrapped!: string;
  @Validated(v.cached(v.retry(free, { retries: 2 }), { max: 9 })) unique!: string;
  @Validated(isShort) bare!: string;
  @Validated((value) => value !== 'x', { alias: 'i' }) inline!: string;
  @Validated(v.each((value) => value > 0), v.safe((list) => list.length > 0)) inlineInside!: number[];
  @Validated(v.allOf(v.when({ count: 1 }, v.isString()), v.when({ count: 2 }, v.isNumber()))) named!: string | number;
  @Validated(v.custom((value, context) => value !== context.name)) untyped!: string;
  @Validated(v.custom(isShort)) typed!: string;
  @Validated(v.custom<string, Fitting>((value, self) => value !== self.name)) withClass!: string;
  @Validated(v.requiredWhen((self: Partial<Fitting>) => self.count === 1)) sometimes?: string;
  @Validated(v.requiredWhen<Fitting>((self) => self.count === 1)) sometimesToo?: string;
}

export class Misfitting {
  // @ts-expect-error a generic factory of one's own
  @Validated(oneOf(['a', 'b'])) word!: number;
  // @ts-expect-error a named chain
  @Validated(username) name!: number;
  // @ts-expect-error a spread chain
  @Validated(...annotated) spread!: number;
  // @ts-expect-error a defined rule
  @Validated(even) count!: string;
  // @ts-expect-error rules that contradict each other
  @Validated(v.allOf(v.minLength(1), v.minValue(1))) both!: string;
  // @ts-expect-error the field holds the transform's output
  @Validated(v.isUuid(), toId) id!: string;
  // @ts-expect-error a rule inside when
  @Validated(v.when({ name: 1 }, v.minLength(1))) conditional!: number;
  // @ts-expect-error inside safe
  @Validated(v.safe(v.minLength(1))) safe!: number;
  // @ts-expect-error inside cached and retry
  @Validated(v.cached(v.retry(free))) unique!: number;
  // @ts-expect-error inside traced
  @Validated(v.traced(v.isEmail(), console.log)) traced!: number;
  // @ts-expect-error a bare function
  @Validated(isShort) bare!: number;
  // @ts-expect-error a custom one
  @Validated(v.custom(isShort)) custom!: number;
  // @ts-expect-error an async function must be declared with customAsync
  @Validated(async () => true) promise!: string;
}

v.custom<string, { age: number }>((value, context) => {
  expectType(value).toBe<string | null | undefined>();
  expectType(context.age).toBe<number | undefined>();
  return true;
});
// @ts-expect-error custom is called for absent values too
v.custom((text: string) => text.length > 0);
// @ts-expect-error only true passes
v.custom((value) => value);
// @ts-expect-error a promise needs customAsync
v.custom(async () => true);

expectType(username('a')).toBe<boolean>();
expectType(free('a')).toBe<Promise<boolean>>();
expectType(v.allOf(username, free)('a')).toBe<Promise<boolean>>();
expectType(v.each(free)([])).toBe<Promise<boolean>>();
expectType(v.retry(username)('a')).toBe<Promise<boolean>>();
