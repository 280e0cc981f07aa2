import {
  anyOf,
  configure,
  customAsync,
  each,
  isNumber,
  isRequired,
  isSecret,
  isValid,
  minLength,
  parse,
  safeParse,
  safeParseAsync,
  safeParseJson,
  Secret,
  ValidationException,
  type CallOptions,
} from 'classvalid';
import { boxOf, codesOf, parseCodes } from '../support/issue-codes';

afterEach(() => configure({ messages: undefined, limits: undefined, onFailure: undefined }));

describe('configure', () => {
  const Box = boxOf(isRequired(), each(isNumber()));
  const messageOf = (options?: CallOptions) => safeParse(Box, {}, options).issues?.[0]?.message;

  it("sets messages, below the call's own, until it is reset", () => {
    expect(messageOf()).toBe('This field is required');
    configure({ messages: { required: 'Falta' } });
    configure({ limits: {} });
    expect([messageOf(), messageOf({ messages: { type: 'Tipo' } })]).toEqual(['Falta', 'Falta']);
    expect(messageOf({ messages: { required: 'Manque' } })).toBe('Manque');
    configure({ messages: undefined });
    expect(messageOf()).toBe('This field is required');
  });

  it('sets limits, which a call overrides one by one', () => {
    configure({ limits: { maxItems: 1 } });
    const data = { value: [1, 2] };
    expect(parseCodes(Box, data, { limits: { maxDepth: 5 } })).toEqual(['value too_large']);
    expect(parseCodes(Box, data, { limits: { maxItems: 2 } })).toEqual([]);
  });

  it('tells onFailure of each failed call, once', async () => {
    const heard: string[] = [];
    configure({ onFailure: ({ model, issues }) => heard.push(`${model} ${issues.map(({ code }) => code)}`) });
    parse(Box, { value: [1] });
    expect(() => parse(Box, {})).toThrow(ValidationException);
    safeParseJson(Box, '{');
    await safeParseAsync(boxOf(anyOf(customAsync(async () => false))), { value: 1 });
    expect(heard).toEqual(['Box required', 'Box invalid_json', 'Box any_of']);
  });

  it.each<[any, string]>([
    [{ jit: 'no' }, 'configure(): the option "jit" must be true or false'],
    [{ locale: 'es' }, 'configure(): there is no option "locale"'],
    [{ messages: { required: 'Falta' }, limits: { maxIssues: 1.5 } }, 'configure(): maxIssues must be a whole number'],
  ])('refuses %j, and changes nothing', (changes, message) => {
    expect(() => configure(changes)).toThrow(message);
    expect(messageOf()).toBe('This field is required');
  });
});

describe('a second copy of the package', () => {
  let other: typeof import('classvalid');
  beforeAll(() => jest.isolateModules(() => (other = jest.requireActual('classvalid'))));

  it("understands this one's classes and rules", () => {
    const Inner = boxOf(isSecret(), minLength(2));
    const Outer = other.decorate(class {}, { list: [each(other.nested(() => Inner))] });
    expect(other.parse).not.toBe(parse);
    expect(codesOf(other.safeParse(Outer, { list: [{ value: 'a' }] }))).toEqual(['list.0.value min_length']);
    expect(isValid(other.parse(Outer, { list: [{ value: 'ab' }] }))).toBe(true);
  });

  it('shares its exceptions, secrets and configuration', () => {
    other.configure({ messages: { required: 'Falta' } });
    const { error } = safeParse(boxOf(isRequired()), {});
    expect(error).toBeInstanceOf(other.ValidationException);
    expect(error?.validations).toEqual({ value: 'Falta' });
    expect(new Secret('a')).toBeInstanceOf(other.Secret);
  });
});
