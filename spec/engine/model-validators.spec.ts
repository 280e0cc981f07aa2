import {
  each,
  isRequired,
  minLength,
  Model,
  ModelValidator,
  nested,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  validate,
  Validated,
  ValidatedModel,
  ValidationException,
  type Scope,
} from 'classvalid';
import { boxOf, codesOf, instanceOf, parseCodes, validateCodes } from '../support/issue-codes';

function rangeThat(reply: (range: any, scope: Scope) => unknown, options?: any) {
  class Range {
    @Validated(isRequired(), { alias: ['from', 'since'] }) start!: number;
    @Validated(isRequired()) end!: number;
    @Validated() note?: string;

    @ModelValidator(options)
    check(scope: Scope) {
      return reply(this, scope);
    }
  }
  return Range;
}
const data = { from: 1, end: 2 };

describe('a model validator', () => {
  it.each([() => undefined, () => true, (self: object) => self, () => ({}), () => ({ end: undefined, note: true })])(
    'passes by %s',
    (reply) => {
      expect(parseCodes(rangeThat(reply), data)).toEqual([]);
    },
  );

  it.each([
    [false, { _root: 'Is not valid' }],
    [0, { _root: 'Is not valid' }],
    ['Too {field} long', { _root: 'Too {field} long' }],
    [
      { start: 'Late', end: 'Early' },
      { from: 'Late', end: 'Early' },
    ],
    [
      { 'a.0': 'Deep', _root: 'Whole' },
      { 'a.0': 'Deep', _root: 'Whole' },
    ],
  ])('fails by %j', (reply, validations) => {
    expect(
      safeParse(
        rangeThat(() => reply),
        data,
      ).error?.validations,
    ).toEqual(validations);
  });

  it("reports at the object's path, by the key that was sent, or in validate by the name", () => {
    const Range = rangeThat(() => ({ start: 'Late' }));
    expect(parseCodes(each(nested(() => Range)), [{ since: 1, end: 2 }])).toEqual(['0.since model_validator']);
    expect(validateCodes(instanceOf(Range, { start: 1, end: 2 }))).toEqual(['start model_validator']);
  });

  it('runs once all fields have passed, and is given the scope', () => {
    const Range = rangeThat((_, { meta }) => meta.reply);
    expect(parseCodes(Range, { ...data, note: 1 }, { meta: { reply: false } })).toEqual(['note type']);
    expect(parseCodes(Range, data, { meta: { reply: false } })).toEqual(['_root model_validator']);
  });

  it('runs once its own fields have passed, given { fields }', () => {
    const Range = rangeThat(() => false, { fields: ['start', 'end'] });
    expect(parseCodes(Range, { ...data, note: 1 })).toEqual(['note type', '_root model_validator']);
    expect(parseCodes(Range, { from: 1 })).toEqual(['end required']);
  });

  it('runs in a partial only if the required fields were sent', () => {
    const Range = rangeThat(() => false);
    expect(parseCodes(Range, { from: 1 }, { partial: true })).toEqual([]);
    expect(parseCodes(Range, data, { partial: true })).toEqual(['_root model_validator']);
  });

  it('may throw a ValidationException, whose issues are merged in', () => {
    const Range = rangeThat(() => {
      throw new ValidationException([{ path: ['end'], code: 'early', message: 'Early' }]);
    });
    expect(parseCodes(each(nested(() => Range)), [data, {}])).toEqual([
      '0.end early',
      '1.from required',
      '1.end required',
    ]);
  });

  it('fails even if that exception is empty', () => {
    const Range = rangeThat(() => {
      throw new ValidationException({});
    });
    expect(parseCodes(Range, data)).toEqual(['_root model_validator']);
  });

  it('throws anything else to the caller', () => {
    expect(() =>
      safeParse(
        rangeThat(() => BigInt('x')),
        data,
      ),
    ).toThrow('Cannot convert x to a BigInt');
  });

  it("is inherited, parents' first, and an overriding method runs once", () => {
    class Child extends rangeThat(() => 'parent') {
      @ModelValidator() own() {
        return 'child';
      }
    }
    class Overriding extends Child {
      @ModelValidator() override check() {
        return 'overriding';
      }
    }
    const messages = (model: any) => safeParse(model, data).issues?.map(({ message }) => message);
    expect([messages(Child), messages(Overriding)]).toEqual([
      ['parent', 'child'],
      ['overriding', 'child'],
    ]);
  });

  it('may be async, if it says so', async () => {
    const reply = async () => ({ end: 'Taken' });
    const Range = rangeThat(reply, { async: true });
    expect(codesOf(await safeParseAsync(Range, data))).toEqual(['end model_validator']);
    expect(() => parse(Range, data)).toThrow('Range.check is async, so parse() cannot check it; use parseAsync()');
    await expect(parseAsync(rangeThat(reply), data)).rejects.toThrow('Range.check: it returned a promise');
  });
});

describe.each([false, true])('a before validator, with async %p,', (async) => {
  function tagThat(reply: (input: any, scope: Scope) => unknown) {
    class Tag {
      @Validated(isRequired(), minLength(2)) name!: string;

      @ModelValidator({ mode: 'before', async })
      static read(input: unknown, scope: Scope) {
        return async ? Promise.resolve().then(() => reply(input, scope)) : reply(input, scope);
      }
    }
    return Tag;
  }
  const Tag = tagThat((input) => (typeof input === 'string' ? { name: input } : input));

  it('gives the input to use, from any present value', async () => {
    const tags = each(nested(() => Tag));
    expect(await parseAsync(tags, [' ab ', { name: 'cd' }])).toEqual([{ name: 'ab' }, { name: 'cd' }]);
    expect(codesOf(await safeParseAsync(tags, ['a', 5, null, { name: 'ab', other: 1 }]))).toEqual([
      '0.name min_length',
      '1 type',
      '2 required',
      '3.other unknown_field',
    ]);
  });

  it("runs after its parent's", async () => {
    class Loud extends Tag {
      @ModelValidator({ mode: 'before' })
      static shout({ name }: any) {
        return { name: `${name}!` };
      }
    }
    expect(await parseAsync(Loud, 'a')).toEqual({ name: 'a!' });
  });

  it('is not called by validate, nor for an instance', async () => {
    const reply = jest.fn();
    const Unused = tagThat(reply);
    await parseAsync(Unused, validate(instanceOf(Unused, { name: 'ab' })));
    expect(reply).not.toHaveBeenCalled();
  });

  it('has a root in its scope', async () => {
    const Named = tagThat((_, { root, path }) => ({ name: `${(root as any[]).length} ${path}` }));
    expect(await parseAsync(each(nested(() => Named)), [1])).toEqual([{ name: '1 0' }]);
  });

  it('may throw a ValidationException, and then no field is checked', async () => {
    const Refusing = tagThat(() => {
      throw new ValidationException({ version: 'Too old' });
    });
    const { error } = await safeParseAsync(boxOf(nested(() => Refusing)), { value: {} });
    expect(error?.validations).toEqual({ 'value.version': 'Too old' });
  });

  it('must return the input', async () => {
    await expect(
      parseAsync(
        tagThat(() => {}),
        {},
      ),
    ).rejects.toThrow('Tag.read: return the input to use');
  });
});

describe('the objection of a model validator', () => {
  function objecting(reply: () => unknown) {
    class Form {
      @Validated(minLength(2)) name?: string;
      @ModelValidator() first() {
        return reply();
      }
      @ModelValidator() second() {
        return reply();
      }
    }
    return Form;
  }

  it.each([1, '', { name: 1 }])('has the default message for %j', (result) => {
    expect(
      safeParse(
        objecting(() => result),
        {},
      ).issues![0]!.message,
    ).toBe('Is not valid');
  });

  it('keeps its own words in a call with a catalogue', () => {
    const messages = { model_validator: 'No vale' };
    expect(
      safeParse(
        objecting(() => 'Mine'),
        {},
        { messages },
      ).issues![0]!.message,
    ).toBe('Mine');
  });

  it('names its field beside an unknown key, in the object or in another', () => {
    const list = each(nested(() => Form));
    const Form = objecting(() => ({ name: 'Taken' }));
    expect(parseCodes(list, [{}, { other: 1 }])).toEqual([
      '0.name model_validator',
      '0.name model_validator',
      '1.other unknown_field',
      '1.name model_validator',
      '1.name model_validator',
    ]);
  });

  it('keeps the next one from running, under abortEarly', () => {
    const reply = jest.fn(() => false);
    expect(parseCodes(objecting(reply), {}, { abortEarly: true })).toEqual(['_root model_validator']);
    expect(reply).toHaveBeenCalledTimes(1);
  });
});

it('an async model validator is left out of an assignment', async () => {
  @Model()
  class User extends ValidatedModel {
    @Validated(minLength(2)) name!: string;
    @ModelValidator({ async: true }) async isFree() {
      return this.name !== 'taken';
    }
  }
  const user = await User.fromAsync({ name: 'Ann' });
  user.name = 'taken';
  expect(user.name).toBe('taken');
});
