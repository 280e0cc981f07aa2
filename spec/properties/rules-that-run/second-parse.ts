import * as v from '../../../lib';
import { demandSame, show } from '../property';
import { classOf, demand, drawn, HOLDERS, passesAll, printed, rule, TEXT_RULES, WORDS, type Written } from './tools';

const waits = rule('customAsync', async () => true);

export const secondParse = drawn(
  'a second parse converts nothing twice, and skips no rule',
  300,
  async (dice, tally) => {
    const calls: string[] = [];
    const hash = (text: string) => (calls.push(text), `#${[...text].reverse().join('')}#hash`);
    const way = dice.pick(['class', 'class', 'group', 'update', 'nested']);
    const isAfter = dice.chance(0.25);
    const holder = isAfter ? HOLDERS[0]! : dice.pick(HOLDERS);
    const [loose, strict] = [dice.some(0.1, TEXT_RULES), dice.some(0.15, TEXT_RULES)];
    const isAsync = way !== 'update' && dice.chance(0.3);
    const argsOf = (rules: Written[], options: object = {}) => {
      const chain = [rule('isString'), ...rules, ...(isAsync ? [waits] : [])];
      return isAfter
        ? [...chain, { ...options, after: hash }]
        : [...holder.around([...chain, rule('transform', hash)]), options];
    };
    const on = [rule('isBoolean'), { default: true }];
    const [first, second] = [
      { on, value: argsOf(loose, way === 'group' ? { groups: ['loose'] } : {}) },
      { on, value: argsOf(strict, way === 'group' ? { groups: ['strict'] } : {}) },
    ];
    const Loose = classOf(first);
    const Strict = way === 'group' ? Loose : classOf(second, way === 'update' ? v.ValidatedModel : undefined);
    if (way === 'group') v.decorate(Loose, { value: second.value.map((arg: any) => arg.make?.() ?? arg) as any });
    const outer = (model: any) =>
      way === 'nested'
        ? classOf({
            inner: [
              rule(
                'each',
                rule('nested', () => model),
              ),
            ],
          })
        : model;
    const inner = (built: any) => (way === 'nested' ? built.inner[0] : built);

    const usable = WORDS.filter((word) => passesAll(loose, word));
    if (usable.length === 0) return;
    const data = { value: holder.hold([...new Set(dice.times(1, 2, () => dice.pick(usable)))]) };
    const dto = await v.parseAsync(outer(Loose), way === 'nested' ? { inner: [data] } : data, { groups: ['loose'] });
    const words = [...calls];
    if (holder.add && dice.chance(0.4)) {
      words.push(dice.pick(WORDS));
      holder.add(inner(dto).value, words.at(-1));
    }

    const update = async () => Strict.from({}).update(dto);
    const again = way === 'update' ? update() : v.parseAsync(outer(Strict), dto, { groups: ['strict'] });
    const result = await again.catch((error) =>
      error instanceof v.ValidationException ? undefined : Promise.reject(error),
    );
    const story = () => `${way}: ${printed(first)} and then ${printed(second)}, given ${show(words)}`;
    tally(!!result);
    demand(!!result === words.every((word) => passesAll(strict, word)), () => `${story()}, gives ${show(result)}`);
    demand(!calls.some((text) => text.startsWith('#')), () => `${story()}, hashes a hash`);
    if (!result) return;
    demandSame(`${story()}: the calls`, calls, words);
    const expected = words.map((word) => `#${[...word].reverse().join('')}#hash`);
    demandSame(`${story()}: the parts`, new Set(holder.partsOf(inner(result).value).sort()), new Set(expected.sort()));
  },
);

export const sharedBefore = drawn(
  'a shared before runs once, and leaves the next class its own conversion',
  60,
  (dice, tally) => {
    const before = (raw: unknown) => `${raw}0 `;
    const chain = dice.pick([
      [rule('isInteger'), rule('maxValue', 50)],
      [rule('maxLength', 2)],
      [rule('each', rule('maxValue', 50))],
    ]);
    const raw = dice.pick(['1', '4', '77', '100']);
    const dto = v.parse(classOf({ value: [{ before, trim: false }] }), { value: raw });
    const Second = classOf({ value: [...chain, { before, coerce: true }] });
    const [again, direct] = [v.safeParse(Second, dto), v.safeParse(Second, { value: raw })];
    tally(direct.success);
    demandSame(
      `For ${printed({ value: chain })} and ${raw}, the results`,
      again.issues ?? again.data,
      direct.issues ?? direct.data,
    );
  },
);
