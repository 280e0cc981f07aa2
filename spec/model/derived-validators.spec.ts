import { IntersectionType, isInteger, isRequired, ModelValidator, OmitType, PartialType, Validated } from 'classvalid';
import { parseCodes } from '../support/issue-codes';

class Range {
  @Validated(isRequired(), isInteger()) low!: number;
  @Validated(isRequired(), isInteger()) high!: number;
  @ModelValidator() isInOrder() {
    return this.low < this.high;
  }
}
class Paged {
  @Validated(isInteger()) page: number = 1;
}
class StoredRange extends Range {
  @Validated(isRequired()) id!: number;
}

it.each([
  ['an intersection with a partial', IntersectionType(Range, PartialType(Paged))],
  ["a class without a subclass's field", OmitType(StoredRange, ['id'])],
  ['a partial of a subclass', PartialType(StoredRange)],
])('a validator relies only on the fields of its own class, so it runs in %s', (_, Derived) => {
  expect(parseCodes(Derived, { low: 5, high: 1 })).toEqual(['_root model_validator']);
});

it('a validator that is declared on a partial runs whatever is sent', () => {
  class Patch extends PartialType(Range) {
    @ModelValidator() changesSomething() {
      return this.low !== undefined || this.high !== undefined;
    }
  }
  expect([{}, { low: 1 }].map((data) => parseCodes(Patch, data))).toEqual([['_root model_validator'], []]);
});
