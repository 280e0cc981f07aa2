import { isString, parse, safeValidate, validate, validateAsync } from 'classvalid';
import { boxOf } from '../support/issue-codes';

const Box = boxOf(isString());

describe('a misspelt call option', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  afterEach(() => warn.mockClear());

  it('gets one warning, and the call goes on', () => {
    expect(parse(Box, { value: 'a' }, { coerse: true } as any)).toEqual({ value: 'a' });
    safeValidate(new Box(), { coerse: true, abortErly: true } as any);
    expect(warn.mock.calls).toEqual([
      ['classvalid: there is no option "coerse", so it does nothing'],
      ['classvalid: there is no option "abortErly", so it does nothing'],
    ]);
  });

  it('is told from every real one', () => {
    const flags = { trim: true, coerce: true, emptyAsAbsent: true, partial: true, omitUnset: true, abortEarly: true };
    const objects = { messages: {}, meta: {}, limits: {}, container: new Map(), signal: new AbortController().signal };
    const others = { extra: 'ignore', groups: [], fromAttributes: true, concurrency: 1, statusCode: 422 } as const;
    parse(Box, {}, { ...flags, ...objects, ...others });
    expect(warn).not.toHaveBeenCalled();
  });
});

it('validate(Class, data) is a mistake that says to use parse', async () => {
  class Item extends Box {}
  const advice = new TypeError('validate() takes an instance, not the class Item; use parse(Item, data)');
  expect(() => validate(Item, { value: 'a' } as any)).toThrow(advice);
  await expect(validateAsync(Item, { value: 'a' } as any)).rejects.toThrow(advice);
});
