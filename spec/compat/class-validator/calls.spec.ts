import * as theirs from 'class-validator';
import { each, isDefined, isString, nested } from 'classvalid';
import { keptDecorators } from 'classvalid/class-validator';
import {
  classic,
  classValidatorResolver,
  Validated,
  validate,
  validateOrReject,
  validateSync,
  ValidationError,
} from 'classvalid/classic';

const build = <T extends object>(model: new () => T, data: object): T => Object.assign(new model(), data);

class Tag {
  @Validated(isDefined(), isString()) name!: string;
}

class Legacy {
  @theirs.ValidateNested() tag!: Tag;
}

class Post {
  @Validated(each(nested(() => Tag))) tags?: Tag[];
  @Validated(classic.nested()) legacy?: Legacy;
}

it("gives class-validator's tree, with messages that name their field", async () => {
  const tag = build(Tag, { name: 1 });
  const post = build(Post, { tags: [tag] });
  const name = {
    target: tag,
    value: 1,
    property: 'name',
    children: [],
    constraints: { isString: 'name: Must be a string' },
  };
  expect(await validate(post)).toEqual([
    {
      target: post,
      value: [tag],
      property: 'tags',
      children: [{ target: [tag], value: tag, property: '0', children: [name] }],
    },
  ]);
});

it('goes from a moved class to one that has not moved, and back', () => {
  const post = build(Post, { legacy: build(Legacy, { tag: new Tag() }) });
  expect(String(validateSync(post))).toBe('legacy.tag.name: Must be defined');
});

it('deletes or refuses the keys that have no rule, at any depth', () => {
  const post = () => build(Post, { extra: 1, tags: [build(Tag, { name: 'a', extra: 1 })] });
  const stripped = post();
  expect(validateSync(stripped, { whitelist: true })).toEqual([]);
  expect(stripped).toEqual({ tags: [{ name: 'a' }] });
  expect(validateSync(post(), { whitelist: true, forbidNonWhitelisted: true }).map(String)).toEqual([
    'extra: Unknown field',
    'tags.0.extra: Unknown field',
  ]);
});

it('takes a plain object in a nested field for an unknown value', () => {
  const post = build(Post, { tags: [{ name: 1 }] });
  expect(validateSync(post)[0]?.children?.[0]?.constraints).toEqual({ unknownValue: '0: Has no class with rules' });
  expect(validateSync(post, { forbidUnknownValues: false })).toEqual([]);
});

it('lets only classic.isDefined refuse a skipped value', () => {
  class Patch {
    @Validated(isDefined(), isString()) name!: string;
    @Validated(classic.isDefined()) id!: string;
  }
  const fieldsOf = (data: object, options: object) =>
    validateSync(build(Patch, data), options).map(({ property }) => property);
  expect(fieldsOf({}, { skipMissingProperties: true })).toEqual(['id']);
  expect(fieldsOf({ name: null, id: 1 }, { skipUndefinedProperties: true })).toEqual(['name']);
});

it('keeps the groups and context of a kept decorator', () => {
  class Form {
    @Validated(isDefined()) name!: string;
    @Validated(keptDecorators()) @theirs.IsInt({ groups: ['admin'], context: { code: 7 } }) rank!: number;
  }
  expect(validateSync(new Form(), { groups: ['admin'] })).toMatchObject([
    { property: 'rank', contexts: { isInt: { code: 7 } } },
  ]);
});

it("rejects with errors that instanceof recognises, as it does class-validator's", async () => {
  await expect(validateOrReject(new Tag())).rejects.toEqual([expect.any(ValidationError)]);
  expect(new theirs.ValidationError() instanceof ValidationError).toBe(true);
  expect({ property: 'a' } instanceof ValidationError).toBe(false);
});

it('resolves a form', async () => {
  const resolver = classValidatorResolver(Tag);
  expect(await resolver({ name: 'a' })).toEqual({ values: { name: 'a' }, errors: {} });
  expect(await resolver({} as Tag)).toEqual({
    values: {},
    errors: { name: { type: 'isDefined', message: 'name: Must be defined' } },
  });
});

describe("the order of a moved class's errors", () => {
  class Base {
    @Validated(isDefined()) first!: string;
    @Validated(isDefined()) again!: string;
  }
  class Middle extends Base {
    @Validated(isDefined()) second!: string;
  }
  class Leaf extends Middle {
    @Validated(isDefined()) third!: string;
    @Validated(keptDecorators()) @theirs.IsInt() kept!: number;
    @Validated(isString()) declare again: string;
  }
  const orderOf = (object: object, options = {}) => validateSync(object, options).map(({ property }) => property);

  it("is class-validator's: the class's own fields, then its ancestors', the oldest first", () => {
    expect(orderOf(new Leaf())).toEqual(['third', 'kept', 'again', 'first', 'second']);
  });

  it('has unknown keys first, as they stand in the object', () => {
    const strict = { whitelist: true, forbidNonWhitelisted: true };
    expect(orderOf(build(Base, { z: 1, y: 1 }), strict)).toEqual(['z', 'y', 'first', 'again']);
    expect(orderOf(build(Tag, { z: 1 }), { ...strict, groups: ['a'], forbidUnknownValues: false })).toEqual([
      'name',
      'z',
    ]);
  });

  it('has elements by their index, whichever kind of fault they have', () => {
    const post = build(Post, { tags: [new Tag(), build(Tag, { name: 'a', extra: 1 })] });
    const [tags] = validateSync(post, { whitelist: true, forbidNonWhitelisted: true });
    expect(tags!.children!.map(({ property }) => property)).toEqual(['0', '1']);
  });
});

it('gives an error about an unknown object no property', () => {
  expect(validateSync(new Tag(), { groups: ['a'] })).toMatchObject([
    { property: undefined, constraints: { unknownValue: 'Has no class with rules' } },
  ]);
  expect(validateSync({ name: 1 })).toEqual(theirs.validateSync({ name: 1 }));
});

it("gives class-validator's own errors for a class that has not moved", async () => {
  class Old {
    @theirs.IsInt() @theirs.Min(1) id!: number;
  }
  const options = { whitelist: true, forbidNonWhitelisted: true };
  const errors = await validate(build(Old, { extra: 1 }), options);
  expect(errors).toStrictEqual(await theirs.validate(build(Old, { extra: 1 }), options));
  expect(String(errors[0])).toContain('An instance of Old has failed the validation');
});

it('runs each kept decorator once, alone in its class or below a rule of ours', async () => {
  const validateOnce = jest.fn(() => false);
  class Bundled {
    @Validated(keptDecorators())
    @theirs.ValidateBy({ name: 'once', validator: { validate: validateOnce } })
    id!: number;
  }
  class Holder {
    @Validated(nested(() => Bundled)) bundled!: Bundled;
  }
  const options = { whitelist: true, forbidNonWhitelisted: true };
  expect(await validate(build(Bundled, { extra: 1 }), options)).toMatchObject([
    { property: 'extra', constraints: { whitelistValidation: 'extra: Unknown field' } },
    { property: 'id', constraints: { once: '' } },
  ]);
  expect(await validate(build(Holder, { bundled: new Bundled() }))).toMatchObject([{ children: [{ property: 'id' }] }]);
  expect(validateOnce).toHaveBeenCalledTimes(2);
});
