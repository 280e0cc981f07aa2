import { Expose } from 'class-transformer';
import * as v from 'classvalid';
import { validatePlain, validatePlainAsync } from 'classvalid/transformer';
import { fileListOf, fileOf, untouchedFile } from '../support/files';
import { parseCodes } from '../support/issue-codes';

class Person {
  @v.Validated(v.isRequired(), v.isString()) name!: string;
  @v.Validated(v.isInteger()) age?: number;
  @v.Validated(v.each(v.isString())) tags?: string[];
  @v.Validated(v.isFile()) photo?: v.AnyFile;
}

@v.Model()
class Team extends v.ValidatedModel {
  @v.Validated(v.isInteger()) size?: number;
  @v.Validated(v.each(v.isString())) tags?: string[];
  @v.Validated(v.nested(() => Person)) boss?: Person;
  @v.Validated(v.each(v.nested(() => Person))) people?: Person[];
  @v.Validated(v.recordOf(v.isInteger()), { alias: 'by.name' }) scores?: Record<string, number>;
  @v.Validated(v.isFile()) logo?: v.AnyFile;
}

function formOf(query: string, files: Record<string, unknown> = {}): FormData {
  const form = new FormData();
  for (const [name, value] of [...new URLSearchParams(query), ...Object.entries(files)])
    form.append(name, value as any);
  return form;
}

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

it.each<[string, object]>([
  ['boss[name]=a&boss[age]=3', { boss: { name: 'a', age: 3 } }],
  ['boss.name=a&boss[age]=3', { boss: { name: 'a', age: 3 } }],
  ['tags[]=a', { tags: ['a'] }],
  ['tags[]=a&tags[]=b', { tags: ['a', 'b'] }],
  ['tags[1]=b&tags.0=a', { tags: ['a', 'b'] }],
  ['people[0].name=a&people.1.name=b&people[1][age]=2', { people: [{ name: 'a' }, { name: 'b', age: 2 }] }],
  ['people.0.name=a&people.0.tags[]=x', { people: [{ name: 'a', tags: ['x'] }] }],
  ['by.name[a.b]=1', { scores: { 'a.b': 1 } }],
])('reads %s', (query, expected) => {
  expect(plain(v.parse(Team, formOf(query)))).toEqual(expected);
  expect(plain(v.parse(Team, new URLSearchParams(query)))).toEqual(expected);
});

it.each<[string, (form: FormData) => unknown]>([
  ['safeParse', (form) => v.safeParse(Team, form).data],
  ['parseAsync', (form) => v.parseAsync(Team, form)],
  ['parseMany', (form) => v.parseMany(Team, [form]).valid[0]],
  [
    'a union',
    (form) =>
      v.parse(
        v.anyOf(
          v.isString(),
          v.nested(() => Team),
        ),
        form,
      ),
  ],
  ['a constructor', (form) => new Team(form)],
  ['validatePlain', (form) => validatePlain(Team, form)],
  ['validatePlainAsync', (form) => validatePlainAsync(Team, form)],
  ['update', (form) => Team.from({}).update(form)],
  ['updateAsync', (form) => Team.from({}).updateAsync(form)],
])('%s reads paths, to text and to files', async (_, read) => {
  const team = (await read(formOf('size=2&people[0].name=a', { 'people.0.photo': fileOf(3) }))) as Team;
  expect(team).toMatchObject({ size: 2, people: [{ name: 'a', photo: { size: 3 } }] });
});

it("reads a path after the key that class-transformer's @Expose gives", () => {
  class Exposed {
    @Expose({ name: 'lead' }) @v.Validated(v.nested(() => Person)) boss?: Person;
  }
  expect(validatePlain(Exposed, formOf('lead.name=a')).boss?.name).toBe('a');
});

it.each([
  ['other[name]=a', 'other[name] unknown_field'],
  ['other.name=a', 'other.name unknown_field'],
  ['boss[name=a', 'boss[name unknown_field'],
  ['boss..name=a', 'boss..name unknown_field'],
  ['size=1&size[a]=2', 'size[a] unknown_field'],
  ['people[0].name=a&people[0].age=x', 'people.0.age type'],
  ['tags[4294967294]=a', 'tags.0 type'],
  ['tags[0]=a&tags[2]=b', 'tags.0 type'],
  ['boss[name]=a&boss[__proto__][age]=1', 'boss.__proto__ unknown_field'],
  ['boss.name=a&boss.constructor.prototype.age=1', 'boss.constructor unknown_field'],
  ['__proto__.age=1', '__proto__.age unknown_field'],
])('refuses %s with "%s"', (query, issue) => {
  expect(parseCodes(Team, formOf(query))).toEqual([issue]);
  expect({}).not.toHaveProperty('age');
});

it('reads up to 16 steps, and refuses a deeper name as it was sent', () => {
  const Free = v.decorate(class {}, { free: [v.isDict()] });
  const codesAt = (steps: number) => v.safeParse(Free, formOf(`free${'.a'.repeat(steps)}=1`)).issues?.[0]?.code;
  expect([16, 17, 100_000].map(codesAt)).toEqual([undefined, 'unknown_field', 'unknown_field']);
});

it('keeps __proto__ as a key of a record', () => {
  const { scores } = v.parse(Team, formOf('by.name[__proto__]=1'));
  expect([Object.entries(scores!), Object.getPrototypeOf(scores)]).toEqual([[['__proto__', 1]], Object.prototype]);
});

describe('a form that passes as it stands', () => {
  @v.Model({ extra: 'allow' })
  class Open extends v.ValidatedModel {
    @v.Validated(v.isRequired(), v.nested(() => Person)) boss!: Person;
  }

  afterEach(() => v.configure({ onFailure: undefined }));

  it('keeps that result', () => {
    expect(plain(v.parse(Team, formOf('tags[]=a'), { extra: 'ignore' }))).toEqual({});
    expect(plain(v.parse(Team, formOf('tags[]=a'), { extra: 'allow' }))).toEqual({ 'tags[]': 'a' });
  });

  it('may do so by a before validator', () => {
    class Legacy {
      @v.Validated(v.isString()) tags?: string;
      @v.ModelValidator({ mode: 'before' })
      static rename(data: any) {
        return { tags: data['tags[]'] };
      }
    }
    expect(v.parse(Legacy, formOf('tags[]=a')).tags).toBe('a');
  });

  it('is tried first, and leaves no trace where it fails', async () => {
    const onFailure = jest.fn();
    v.configure({ onFailure });
    const form = formOf('boss.name=a');
    const results = [v.parse(Open, form), await v.parseAsync(Open, form), new Open(form)];
    expect(plain(results)).toEqual(Array(3).fill({ boss: { name: 'a' } }));
    expect(onFailure).not.toHaveBeenCalled();
  });

  it("is not tried where it cannot pass, so the user's rules run once", async () => {
    const test = jest.fn(async () => true);
    const Asked = v.decorate(class {}, { name: [v.customAsync(test)], tags: [v.isList()] });
    await v.parseAsync(Asked, formOf('name=a&tags[]=b'));
    expect(test).toHaveBeenCalledTimes(1);
  });
});

describe('update', () => {
  const logo = fileOf(1);
  const team = () => Team.from({ size: 1, tags: ['a'], logo });

  it('changes the fields that a form has, by name or alias, or none', () => {
    expect(team().update(formOf('size=2&scores.a=1'))).toEqual({ size: 2, tags: ['a'], scores: { a: 1 }, logo });
    expect(team().update(new URLSearchParams('tags[]=b'), { extra: 'ignore' }).tags).toEqual(['b']);
    const unchanged = team();
    expect(() => unchanged.update(formOf('size=2&boss[age]=1'))).toThrow('boss.name: This field is required');
    expect(unchanged.size).toBe(1);
  });

  it('keeps a file if its input is untouched, and clears it only when told to', () => {
    expect(team().update(formOf('size=2', { logo: untouchedFile() })).logo).toBe(logo);
    expect(team().update({ logo: fileListOf() }).logo).toBe(logo);
    expect(team().update({ logo: undefined }).logo).toBeUndefined();
  });

  it('takes another file, and nothing else', () => {
    const other = fileOf(2);
    expect(team().update({ logo: fileListOf(other) }).logo).toBe(other);
    expect(() => team().update({ logo: { name: 'a', size: 1, type: 'a/b' } })).toThrow('logo: Must be a file');
  });
});
