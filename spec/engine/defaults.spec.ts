import * as v from 'classvalid';
import { codesOf } from '../support/issue-codes';

const Point = v.decorate(class {}, { x: [v.isInteger()] } as any);

// These classes have built-in rules alone, so generated code may leave out the second pass.
describe.each([
  ['each', v.each(v.isEmail()), ['nope'], 'to.0 email'],
  ['each, with no list', v.each(v.isEmail()), 5, 'to type'],
  ['each, with a null', v.each(v.isString()), [null], 'to.0 required'],
  ['setOf', v.setOf(v.isEmail()), ['nope'], 'to.0 email'],
  ['tupleOf', v.tupleOf(v.isString(), v.isInteger()), ['a', 'b'], 'to.1 type'],
  ['recordOf', v.recordOf(v.isInteger()), { k: 'x' }, 'to.k type'],
  ['the keys of recordOf', v.recordOf(v.isInteger(), { keys: [v.maxLength(1)] }), { kk: 1 }, 'to.kk max_length'],
  ['mapOf', v.mapOf(v.isInteger()), { k: 'x' }, 'to.k type'],
  ['nested', v.nested(() => Point), { x: 'a' }, 'to.x type'],
  ['discriminated', v.discriminated('t', { p: () => Point }), { t: 'q' }, 'to.t discriminated'],
])('the rules of %s', (_, rule, value, issue) => {
  it('judge a default', () => {
    const Mail = v.decorate(class {}, { to: [rule, { default: value }] } as any);
    expect(codesOf(v.safeParse(Mail, {}))).toEqual([issue]);
  });

  it('judge an initial value', () => {
    class Mail {
      to = value;
    }
    expect(codesOf(v.safeParse(v.decorate(Mail, { to: [rule] } as any), {}))).toEqual([issue]);
  });
});
