import * as classvalid from 'classvalid';
import { transformSync } from 'esbuild';
import { parseCodes, validateCodes } from '../support/issue-codes';
import { runWithExports } from '../support/run-with-exports';

/** Compiles classes with standard decorators, which the specs' own tsconfig does not allow, and gives `Last`. */
function define(source: string) {
  const { code } = transformSync(source, { loader: 'ts', target: 'es2022' });
  return runWithExports(`${code}; return Last;`);
}

describe('standard decorators', () => {
  it('stack, and are inherited with config and validators, leaving the parent alone', () => {
    const Child = define(`
      @Model({ extra: 'ignore' })
      class Parent {
        @Validated(isRequired()) @Validated(minLength(2)) name;
        @ModelValidator() check() { return this.name !== 'no'; }
      }
      class Last extends Parent {
        @Validated(startsWith('n')) name;
        @Validated(minValue(1)) accessor count = 1;
      }`);
    const rows = [{ other: 1 }, { name: 'a' }, { name: 'ab', count: 0 }, { name: 'no' }];
    expect(rows.map((data) => parseCodes(Child, data))).toEqual([
      ['name required'],
      ['name min_length'],
      ['name starts_with', 'count min_value'],
      ['_root model_validator'],
    ]);
    expect(validateCodes(classvalid.parse(Child, { name: 'nn', count: 2 }))).toEqual([]);
    expect(parseCodes(Object.getPrototypeOf(Child), { name: 'ab', count: 0 })).toEqual([]);
  });

  it.each([
    ['@Validated(isRequired) name', 'Last.name: isRequired is a rule factory; write isRequired()'],
    ['@Validated() static id', 'Last.id: a static field cannot be validated'],
    ['@Validated() #id', 'Last.#id: put the decorator on a public member'],
  ])('report %s at the first call, when the class has its name', (member, message) => {
    const Last = define(`class Last { ${member} }`);
    expect(() => classvalid.parse(Last, {})).toThrow(message);
  });

  it('report @Validated without its () at once', () => {
    expect(() => define('class Last { @Validated name }')).toThrow('name: write @Validated(), with ()');
  });
});
