import * as v from 'classvalid';
import { boxOf } from '../support/issue-codes';

const tooLong = (text: any, _: unknown, { fail }: v.Scope) =>
  text.length <= 2 || fail('{field} has {extra} too many', { extra: text.length - 2 });
const issue = { path: ['value'], code: 'custom', message: 'value has 3 too many', params: { extra: 3 } };

describe('scope.fail()', () => {
  it.each<[string, any]>([
    ['a bare function', tooLong],
    ['custom, ahead of its own message', v.custom(tooLong, 'Fixed')],
    ['customAsync', v.customAsync(async (...args) => tooLong(...args))],
    ['safe', v.safe(v.custom(tooLong))],
    ['cached', v.cached(v.custom(tooLong))],
    ['retry', v.retry(v.custom(tooLong))],
    ['traced', v.traced(v.custom(tooLong), () => {})],
    ['when', v.when(() => true, v.custom(tooLong))],
  ])('words the issue of %s, each time', async (_, rule) => {
    const Box = boxOf(rule);
    const messages = { custom: 'From the catalogue' };
    expect((await v.safeParseAsync(Box, { value: 'abcde' })).issues).toEqual([issue]);
    expect((await v.safeParseAsync(Box, { value: 'abcde' }, { messages })).issues).toEqual([issue]);
    expect((await v.safeParseAsync(Box, { value: 'ab' })).success).toBe(true);
  });

  it('keeps the code and the params of a defined rule', () => {
    const short = v.defineRule({ code: 'short', message: 'Too long', params: { max: 2 }, test: tooLong });
    expect(v.safeParse(boxOf(short), { value: 'abcde' }).issues).toEqual([
      { ...issue, code: 'short', params: { max: 2, extra: 3 } },
    ]);
  });

  it('is false for a rule that is called on its own, and under not()', () => {
    expect(v.custom(tooLong)('abc')).toBe(false);
    expect(v.not(v.custom(tooLong))('abc')).toBe(true);
  });
});
