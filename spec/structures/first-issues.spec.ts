import * as v from 'classvalid';
import { anyOf, isInteger, isRequired, isString, nested, safeParse, Validated } from 'classvalid';
import { boxOf } from '../support/issue-codes';

class Cat {
  @Validated(isRequired()) name?: string;
  @Validated(isRequired()) lives?: number;
}
const reasonsOf = ({ issues }: v.Result<unknown>): any[] => issues!.at(-1)!.params.issues as any[];
const brief = ({ path, code }: v.Issue): string => `${path.join('.')} ${code}`;

it('carries the first issue of each alternative, with a path from the value', async () => {
  const rules = [[isString(), v.minLength(3)], nested(() => Cat), v.recordOf(isInteger())] as const;
  const expected = [
    { path: [], code: 'type', message: 'Must be a string', params: { expected: 'string' } },
    { path: ['name'], code: 'required', message: 'This field is required', params: {} },
    { path: ['a'], code: 'type', message: 'Must be an integer', params: { expected: 'integer' } },
  ];
  const Box = boxOf(v.each(anyOf(...rules)));
  expect(reasonsOf(safeParse(Box, { value: ['abc', { a: 'VALUE' }] }))).toEqual(expected);
  expect(reasonsOf(v.safeValidate(Object.assign(new Box(), { value: [{ a: 'VALUE' }] })))).toEqual(expected);
  const waits = boxOf(
    anyOf(
      ...rules,
      v.customAsync(async () => false),
    ),
  );
  expect(reasonsOf(await v.safeParseAsync(waits, { value: 'a' })).map(brief)).toEqual([
    ' min_length',
    ' type',
    ' type',
    ' custom',
  ]);
});

it('goes one level deep', () => {
  const inner = anyOf(isString(), isInteger());
  expect(reasonsOf(safeParse(anyOf(v.each(inner), isString()), [true]))[0]).toEqual({
    path: [0],
    code: 'any_of',
    message: 'Does not match any of the allowed forms',
    params: {},
  });
});

it("keeps the written order for a form's text, and the call's messages", () => {
  const Box = boxOf(anyOf([isInteger(), v.minValue(5)], v.isEmail()));
  const result = safeParse(Box, new URLSearchParams('value=1'), { messages: { email: 'No address' } });
  expect(reasonsOf(result).map(({ message }) => message)).toEqual(['Must be at least 5', 'No address']);
});

it('gives the same reasons for a value that a recursive class meets twice', () => {
  class Tree {
    @Validated(
      v.each(
        anyOf(
          isString(),
          nested(() => Tree),
        ),
      ),
    )
    parts?: unknown[];
    @Validated(isInteger()) size?: number;
  }
  const shared = { size: 'x' };
  const { issues } = safeParse(Tree, { parts: [shared, shared] });
  expect(issues!.map(({ params }) => (params.issues as v.Issue[]).map(brief))).toEqual([
    [' type', 'size type'],
    [' type', 'size type'],
  ]);
});
