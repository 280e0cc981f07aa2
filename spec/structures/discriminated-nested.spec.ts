import * as v from 'classvalid';
import { discriminated, dump, isRequired, isString, parse, Validated } from 'classvalid';
import { loadSettings } from 'classvalid/settings';
import { compiled, refereed, TARGETS } from '../schema/referees';
import { boxOf } from '../support/issue-codes';

const { schema } = refereed();

class Ping {
  @Validated(v.isInteger()) count?: number;
}
class Opened {
  @Validated(isRequired(), isString()) title!: string;
}
class Closed {
  @Validated(isString(), { alias: 'act' }) action?: string;
  @Validated(isString()) reason?: string;
}
@v.Model({ extra: 'ignore' })
class Other {
  @Validated(isString()) id?: string;
}
const issue = discriminated('action', { opened: () => Opened, 1: () => Ping }, 'No such action');
const event = discriminated('type', { ping: () => Ping, issue }, { fallback: () => Other });

const issuesOf = ({ issues = [] }: v.Result<unknown>): string[] =>
  issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

it.each([
  [{ type: 'ping', count: 1 }, Ping],
  [{ type: 'issue', action: 'opened', title: 'A' }, Opened],
  [{ type: 'issue', action: 1 }, Ping],
  [{ type: 'star', id: 'a' }, Other],
  [{ type: 7 }, Other],
])('parses, validates, writes and describes %j', (input, model) => {
  const parsed = parse(event, input);
  expect(parsed).toBeInstanceOf(model);
  expect([v.isValid(parsed), event(parsed), event(input)]).toEqual([true, true, true]);
  expect(dump(parsed)).toEqual(input);
  expect(dump({ value: [{ ...input, hash: 'H' }] }, { as: boxOf(v.each(event)), check: true })).toEqual({
    value: [input],
  });
  for (const target of TARGETS) {
    for (const io of ['input', 'output'] as const)
      expect(compiled(v.toJsonSchema(event, { target, io }), target)(input)).toBe(true);
  }
});

it.each([
  [{}, 'type: Must be one of: ping, issue'],
  [{ type: null }, 'type: Must be one of: ping, issue'],
  [{ type: ['ping'] }, 'type: Must be one of: ping, issue'],
  [{ type: 'issue' }, 'action: No such action'],
  [{ type: 'issue', action: 'locked' }, 'action: No such action'],
  [{ type: 'issue', action: 'opened' }, 'title: This field is required'],
  [{ type: 'ping', count: 'x' }, 'count: Must be an integer'],
  [{ type: 'star', id: 1 }, 'id: Must be a string'],
])('refuses %j, and so does its schema', (input, expected) => {
  expect(issuesOf(v.safeParse(event, input))).toEqual([expected]);
  expect(event(input)).toBe(false);
  expect(compiled(v.toJsonSchema(event))(input)).toBe(false);
});

it("takes an inner union's key for unknown where another tag leads past it", () => {
  expect(issuesOf(v.safeParse(event, { type: 'ping', action: 1 }))).toEqual(['action: Unknown field']);
});

it('trims each tag, and sends no known tag to the fallback', () => {
  expect(parse(event, { type: ' issue ', action: ' opened', title: 'A' })).toBeInstanceOf(Opened);
  expect(v.safeParse(event, { type: ' ping' }, { trim: false }).issues?.[0]?.code).toBe('discriminated');
});

it('takes an inner union from a function, with an alias and a fallback of its own', () => {
  const outer = discriminated('type', { issue: () => inner });
  const inner = discriminated('action', { closed: () => Closed }, { fallback: () => Other });
  expect(parse(outer, { type: 'issue', act: 'closed' })).toEqual({ type: 'issue', action: 'closed' });
  expect(parse(outer, { type: 'issue', action: 'locked' })).toBeInstanceOf(Other);
  expect(v.safeParse(outer, { type: 'star' }).success).toBe(false);
});

it('tells the members from a fallback that is their parent', () => {
  class Child extends Other {
    @Validated(isRequired()) name?: string;
  }
  const rule = discriminated('type', { child: () => Child }, { fallback: () => Other });
  expect(issuesOf(v.safeParse(rule, { type: 'child' }))).toEqual(['name: This field is required']);
  expect(issuesOf(v.safeParse(rule, Object.assign(new Other(), { type: 'child' })))).toEqual([
    'name: This field is required',
  ]);
  expect(dump({ type: 'new', name: 'A' }, { as: rule })).toEqual({ type: 'new' });
});

it('writes the tags of an instance that lacks them, and no object in the place of one', () => {
  expect(dump(Object.assign(new Opened(), { title: 'A' }), { as: event })).toEqual({
    type: 'issue',
    action: 'opened',
    title: 'A',
  });
  expect(() => dump({ type: { hash: 'H' } }, { as: event })).toThrow('type holds an object where a scalar is declared');
});

it('describes a fallback as any other tag, with no discriminator', () => {
  const { oneOf, discriminator, components } = v.toJsonSchema(event, { target: 'openapi-3.1' }) as any;
  expect([oneOf.length, discriminator]).toEqual([4, undefined]);
  expect(components.schemas.TaggedOther.properties.type).toEqual({
    type: ['string', 'number', 'boolean'],
    not: { enum: ['ping', 'issue'] },
  });
  expect(schema(event).$defs.TaggedOpened.required).toEqual(['type', 'action', 'title']);
});

it.each<[() => any, string]>([
  [
    () => discriminated('type', { a: v.isString() as never }),
    'a tag leads to () => Class, or to another discriminated()',
  ],
  [() => discriminated('action', { a: issue }), 'inside one that chooses by "action" needs another key'],
  [() => discriminated('type', { a: () => Ping }, { fallback: Other as never }), 'write () => Other'],
])('names a mistake: %#', (make, advice) => {
  expect(() => parse(boxOf(make()), {})).toThrow(advice);
});

it('is read from the environment', () => {
  const Box = boxOf(event);
  const load = (env: Record<string, string>): unknown => loadSettings(Box, { env });
  expect(load({ VALUE__TYPE: 'issue', VALUE__ACTION: 'opened', VALUE__TITLE: 'A' })).toEqual({
    value: { type: 'issue', action: 'opened', title: 'A' },
  });
  expect(load({ VALUE__TYPE: 'star', VALUE__ID: 'a' })).toEqual({ value: { type: 'star', id: 'a' } });
  expect(() => load({ VALUE__TYPE: 'issue', VALUE__ACTION: 'locked' })).toThrow('VALUE__ACTION: No such action');
});
