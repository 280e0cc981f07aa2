import * as v from 'classvalid';
import { dump, parse, PartialType, Validated, ValidatedModel } from 'classvalid';
import { parseCodes } from '../support/issue-codes';
import { codesOf } from './failures';

class User extends ValidatedModel {
  @Validated(v.isString()) accessor name: string | undefined;
  @Validated(v.isIn(['admin', 'user'])) accessor role: string = 'user';
}
class Patch extends PartialType(User) {}

describe("an accessor's initial value", () => {
  it('is a default, so null is refused', () => {
    expect(dump(parse(User, {}))).toEqual({ role: 'user' });
    expect(parseCodes(User, { name: null, role: null })).toEqual(['role not_null']);
    expect((v.toJsonSchema(User) as any).properties.role.default).toBe('user');
  });

  it('is left out of a partial', () => {
    expect(dump(parse(Patch, { name: 'Bo' }))).toEqual({ name: 'Bo' });
    expect(dump(parse(User, { name: 'Bo' }, { partial: true }))).toEqual({ name: 'Bo' });
  });

  it('gives way to a checked assignment in a partial', () => {
    const patch = parse(Patch, {});
    expect(codesOf(() => (patch.role = 'root'))).toEqual({ role: 'in' });
    patch.role = 'admin';
    expect(dump(patch)).toEqual({ role: 'admin' });
    patch.role = undefined;
    expect(dump(patch)).toEqual({});
  });
});

it('update takes the fields that an instance keeps behind accessors', () => {
  const user = User.from({ name: 'Ann', role: 'admin' }).update(parse(Patch, { name: 'Bo' }));
  expect(dump(user)).toEqual({ name: 'Bo', role: 'admin' });
});

it('a setter is not given a null that the field refuses', () => {
  class Tag {
    #text: string | undefined;
    @Validated(v.isRequired())
    get text(): string {
      return this.#text!;
    }
    set text(text: string) {
      this.#text = text.toUpperCase();
    }
  }
  expect(parseCodes(Tag, { text: null })).toEqual(['text required']);
});

it('a draft of a partial carries no initial value into an update', () => {
  const user = User.from({ role: 'admin' }).update(Object.assign(new Patch(), { name: 'Bo' }));
  expect(dump(user)).toEqual({ name: 'Bo', role: 'admin' });
});

it("update leaves out the property behind another instance's accessor", () => {
  class Note extends ValidatedModel {
    _text = '';
    @Validated(v.isString())
    get text(): string {
      return this._text;
    }
    set text(text: string) {
      this._text = text;
    }
  }
  expect(Note.from({}).update(Note.from({ text: 'a' })).text).toBe('a');
});

it('updateAsync checks again if an accessor changed while it waited', async () => {
  class Range extends ValidatedModel {
    @Validated() accessor low: number = 1;
    @Validated() accessor high: number = 10;
    @v.ModelValidator({ async: true }) async isInOrder() {
      return this.low < this.high;
    }
  }
  const range = await Range.fromAsync({});
  const results = await Promise.allSettled([range.updateAsync({ low: 8 }), range.updateAsync({ high: 3 })]);
  expect([results.map(({ status }) => status), dump(range)]).toEqual([['fulfilled', 'rejected'], { low: 8, high: 10 }]);
});
