import { Exclude, Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import * as v from 'classvalid';
import { validatePlain } from 'classvalid/transformer';

// class-transformer's decorators are of the experimental kind, so they are applied by hand.
function mark(Class: new () => object, marks: Record<string, PropertyDecorator[]>) {
  for (const [name, decorators] of Object.entries(marks)) for (const each of decorators) each(Class.prototype, name);
}
const classOf = (Base: any, ...names: string[]): any =>
  v.decorate(class extends Base {}, Object.fromEntries(names.map((name) => [name, []])));

const Member = classOf(Object, 'name', 'hash');
mark(Member, { hash: [Exclude()] });
const Entity = classOf(Object, 'id', 'hash');
mark(Entity, { hash: [Exclude()] });
const User = classOf(Entity, 'name', 'salary', 'card', 'friend');
mark(User, {
  name: [Expose({ name: 'user_name' }), Transform(({ value }) => `${value}1`), Transform(({ value }) => `${value}2`)],
  salary: [Expose({ groups: ['admin'] })],
  card: [Transform(({ value }) => value.slice(-2), { toPlainOnly: true })],
  friend: [Type(() => Member)],
});
const data = { name: 'Ann', hash: 'HASH', salary: 9, card: '1234', friend: { name: 'Bo', hash: 'HASH' } };
const written = { user_name: 'Ann21', card: '34', friend: { name: 'Bo' } };

describe('instanceToPlain of a derived class', () => {
  it.each<[string, any]>([
    ['the source itself', User],
    ['OmitType', v.OmitType(User, ['id'])],
    ['PickType', v.PickType(User, Object.keys(data))],
    ['PartialType', v.PartialType(User)],
    ['RequiredType', v.RequiredType(v.OmitType(User, ['id']))],
    ['IntersectionType', v.IntersectionType(classOf(Object, 'page'), User, v.PartialType(User))],
    ['a subclass', class extends (v.OmitType(User, ['id']) as any) {}],
  ])('hides, masks and renames as the source does: %s', (_, Class) => {
    const user = v.parse(Class, data);
    expect(instanceToPlain(user)).toEqual(written);
    expect(instanceToPlain(user, { groups: ['admin'] })).toEqual({ ...written, salary: 9 });
  });

  it('hides what @Exclude() on the source class hides, and no field of another', () => {
    class Closed {
      @v.Validated() name?: string;
      @v.Validated() role?: string;
      token = 'TOKEN';
    }
    Exclude()(Closed);
    mark(Closed, { name: [Expose()] });
    class Both extends v.IntersectionType(Closed, classOf(Object, 'page') as new () => object) {}
    expect(instanceToPlain(v.parse(Both, { name: 'Ann', role: 'admin', page: 1 }))).toEqual({ name: 'Ann', page: 1 });
  });

  it('forgets the decorators of a field that was left out', () => {
    const Redeclared = classOf(v.PickType(User, ['id']), 'hash');
    expect(instanceToPlain(v.parse(Redeclared, { hash: 'a' }))).toEqual({ hash: 'a' });
  });
});

it('the way in takes no second @Transform, and no @Exclude, from that', () => {
  const Patch: any = v.PartialType(User);
  expect({ ...(validatePlain(Patch, { user_name: 'Ann', hash: 'a' }) as object) }).toEqual({ name: 'Ann21' });
  expect({ ...(plainToInstance(Patch, { name: 'Ann', hash: 'a' }) as object) }).toEqual({ name: 'Ann', hash: 'a' });
});
