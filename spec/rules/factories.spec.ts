import * as library from 'classvalid';
import { rulesOf } from '../support/built-in-rules';
import { boxOf } from '../support/issue-codes';

it('every factory is named, in a mistake, as it is exported', () => {
  for (const { name, factory } of rulesOf(library)) {
    expect(() => library.parse(boxOf(factory), {})).toThrow(`write ${name}()`);
  }
});
