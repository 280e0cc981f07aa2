import {
  allOf,
  anyOf,
  custom,
  customAsync,
  decorate,
  each,
  isNumber,
  isRequired,
  isString,
  isValid,
  nested,
  parse,
  parseAsync,
  safeParseAsync,
  safeValidateAsync,
  validate,
  validateAsync,
  Validated,
  when,
  type Ref,
} from 'classvalid';
import { boxOf, codesOf, instanceOf, validateCodes } from '../support/issue-codes';

describe.each([
  ['synchronous', custom((name) => name !== 'bad')],
  ['async', customAsync(async (name) => name !== 'bad')],
])('classes that name each other, with a %s rule,', (_, rule: any) => {
  class Team {
    @Validated(rule) name?: string;
    @Validated(each(nested(() => Member))) members?: Ref<Member>[];
  }
  class Member {
    @Validated(rule) name?: string;
    @Validated(nested(() => Team)) team?: Ref<Team>;
    @Validated(nested(() => Member)) friend?: Ref<Member>;
  }

  function cycle(name: string) {
    const team = new Team();
    const [ann, bo] = [instanceOf(Member, { team }), instanceOf(Member, { team, name })];
    [ann.friend, bo.friend] = [bo, ann];
    return Object.assign(team, { members: [ann, bo] });
  }

  it('are built and checked at every depth', async () => {
    const team = await parseAsync(Team, { members: [{ team: { members: [{}] } }] });
    expect(team.members![0]!.team!.members![0]).toBeInstanceOf(Member);
    expect(codesOf(await safeParseAsync(Member, { team: { members: [{ team: { name: 'bad' } }] } }))).toEqual([
      'team.members.0.team.name custom',
    ]);
  });

  it('pass as a cyclic graph if every object is valid', async () => {
    const team = cycle('good');
    expect(await validateAsync(team)).toBe(team);
    expect(await parseAsync(Team, team)).toBe(team);
  });

  it('fail as a cyclic graph if one is not', async () => {
    expect(codesOf(await safeValidateAsync(cycle('bad')))).toEqual([
      'members.0.friend.name custom',
      'members.1.name custom',
    ]);
  });

  it('report a shared object at each of its places', async () => {
    const member = { name: 'bad' };
    expect(codesOf(await safeParseAsync(Team, { members: [member, member] }))).toEqual([
      'members.0.name custom',
      'members.1.name custom',
    ]);
  });
});

describe('the work on a recursive class', () => {
  it('is once per object, however often it is shared', () => {
    const test = jest.fn(() => true);
    const Tree: any = decorate(class {}, { id: [test], left: [nested(() => Tree)], right: [nested(() => Tree)] });
    let data = {};
    for (let level = 1; level < 40; level++) data = { left: data, right: data };
    validate(parse(Tree, data));
    expect(test).toHaveBeenCalledTimes(80);
  });

  it.each([allOf, (rule: any) => when(() => true, rule)])('is once per object and class in a union: %#', (around) => {
    const test = jest.fn(() => true);
    const either: any = anyOf(
      nested(() => Text),
      nested(() => Count),
    );
    const Text: any = decorate(class {}, { id: [test], next: [around(either)], value: [isString()] });
    const Count: any = decorate(class {}, { id: [test], next: [around(either)], value: [isNumber()] });
    let data: object = { value: 1 };
    for (let level = 1; level < 40; level++) data = { next: data, value: 1 };
    expect(parse(either, data)).toBeInstanceOf(Count);
    expect(test).toHaveBeenCalledTimes(80);
  });

  it('ends on a cycle that only a subclass closes', () => {
    const Base = boxOf(isString());
    const Linked = decorate(class extends Base {}, { next: [nested(() => Base)] });
    const linked: any = new Linked();
    linked.next = linked;
    expect(isValid(linked)).toBe(true);
  });
});

describe('an object of a recursive class that is met twice', () => {
  it('brings only its own issues to the second place', () => {
    const Tree: any = decorate(class {} as any, { name: [isRequired()], parts: [each(nested(() => Tree))] });
    const shared = new Tree();
    expect(validateCodes(instanceOf(Tree, { parts: [shared, shared] }))).toEqual([
      'name required',
      'parts.0.name required',
      'parts.1.name required',
    ]);
  });

  const Peer: any = decorate(class {} as any, {
    peers: [customAsync(async () => true), each(nested(() => Peer))],
    name: [customAsync(async (name) => name !== 'bad')],
  });

  it.each([2, 3, 4])('does not wait for ever in a ring of %i that is entered at every object', async (size) => {
    const ring = Array.from({ length: size }, () => new Peer());
    ring.forEach((peer, index) => (peer.peers = [ring[(index + 1) % size]]));
    expect(codesOf(await safeValidateAsync(instanceOf(Peer, { peers: ring })))).toEqual([]);
  });

  it('is reported at both places of a list that is the target, in an async call', async () => {
    const shared = { name: 'bad' };
    const result = await safeParseAsync(each(nested(() => Peer)), [shared, shared]);
    expect(codesOf(result)).toEqual(['0.name custom', '1.name custom']);
  });
});
