import { FACTORY } from '../../lib/rules/core/create';
import type { AnyRule } from '../../lib/rules/core/rule';
import { isString } from '../../lib/rules/families/type';

class Sample {}

/** Every built-in factory takes one of these lists of arguments. */
const CANDIDATES = [
  [],
  [2, 3],
  [2],
  ['ES'],
  ['en-US'],
  ['md5'],
  ['2024-01-31'],
  ['other', 1],
  [['a', 'b']],
  [{ min: 2, max: 3 }],
  [{ other: 1 }],
  [() => Sample],
  [isString()],
  [Sample],
  [{ other: 1 }, isString()],
  [isString(), () => {}],
  ['kind', { a: () => Sample }],
  [{ wire: [isString()], decode: String, encode: String }],
  [{ code: 'custom', message: 'Is not valid', test: () => true }],
];

type Factory = (...args: any[]) => AnyRule;

const isSound = ({ code, params }: AnyRule) => code !== 'broken' && !Object.values(params).includes(undefined);

/** Each rule factory that an entry exports, with arguments that it takes and the rule that it makes of them. */
export function rulesOf(entry: object): { name: string; factory: Factory; args: unknown[]; rule: AnyRule }[] {
  const factories = Object.entries(entry).filter(([, value]) => typeof value === 'function' && FACTORY in value);
  return factories.map(([name, factory]: [string, Factory]) => {
    const args = CANDIDATES.find((candidate) => isSound(factory(...candidate)));
    if (!args) throw new Error(`Add arguments for ${name}() to the candidates`);
    return { name, factory, args, rule: factory(...args) };
  });
}
