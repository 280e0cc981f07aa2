// Rules in variables, lists and signatures, as they were written before their types carried a proof.
import * as v from 'classvalid';
import { Validated, type AsyncRule, type Rule } from 'classvalid';

declare const flag: boolean;
declare const own: Rule<string>;

export const annotated: Rule<string>[] = [v.isRequired(), v.isString(), v.isEmail(), v.isIn(['a']), v.minDate('2020')];
export const open: Rule[] = [v.isRequired(), v.isDefined(), v.notNull(), v.nullable(), v.custom(() => true)];
export const later: AsyncRule<string> = v.retry(v.customAsync<string>(async () => true));
export const slug = (): Rule<string> => v.allOf(v.isRequired(), v.matchesRegex(/^[a-z]+$/));

export const text = [v.isRequired(), v.minLength(1)];
text.push(v.isEmail(), v.notNull(), v.isDefined(), own);
text.unshift(v.custom(() => true));

export const presence = [v.isRequired()];
presence.push(v.isEmail(), v.isNumber(), v.minValue(1), v.nullable(), v.each(v.isString()));
presence.push(v.transform(Number));

export const formats = [v.isEmail()];
formats.push(v.isString(), v.isIn(['a']), v.isRequired(), v.isPastDate(), own);

export const bounds = [v.minValue(1)];
bounds.push(v.isInteger(), v.isBigInt(), v.isRequired());

export const types = [v.isString()];
types.push(v.isString());

export let chosen = v.isRequired();
chosen = flag ? v.isDefined() : v.custom(() => true);

export let format: ReturnType<typeof v.isEmail> = own;
format = v.isUrl();

export const table = { email: v.isEmail, url: v.isUrl } satisfies Record<string, () => Rule<string>>;
export const verdicts: boolean[] = [v.isEmail()('a'), v.allOf(...text)('a'), v.each(...formats)(['a'])];

export const Field = (...rules: Rule[]) => Validated(v.isRequired(), ...rules);
export const Text = (options: v.FieldOptions = {}) => Validated(v.isString(), options);
export const Legacy = (): PropertyDecorator => Validated(v.isEmail());
export const listOf = <T extends object>(model: () => v.Class<T>) => v.each(v.nested(model));
export const oneOf = <T extends string>(values: readonly T[]) => Validated(v.isRequired(), v.isIn(values));
export const wrapped = <R extends Rule>(rule: R) => v.allOf(v.isRequired(), rule);

export class Uses {
  @Validated(...text) a!: string;
  @Validated(...presence, { alias: 'B' }) b!: string;
  @Validated(...(flag ? [v.isRequired()] : []), v.isEmail()) c!: string;
  @Field(v.isEmail()) d!: string;
  @Text() e!: string;
  @Validated(listOf(() => Uses)) g!: Uses[];
  @oneOf(['a', 'b']) h!: 'a' | 'b';
  @Validated(wrapped(v.isEmail())) i!: string;
}
