import { poolOf } from '../workloads.mjs';
import { orderClasses, orderInputs, orderSchema, parsing } from './shapes.mjs';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

export const order = {
  label: 'order of 20 items',
  must: 1.5,
  ...orderInputs,
  classvalid: (tools) => parsing(tools.v, orderClasses(tools).Order),
  zod: orderSchema,
};

const BLOCKS = [
  (n) => ({ kind: 'text', body: `Paragraph ${n}` }),
  (n) => ({ kind: 'image', file: `photo-${n}.png`, width: 100 + n }),
  (n) => ({ kind: 'poll', question: `Question ${n}?`, isOpen: n % 2 === 0 }),
];

export const discriminated = {
  label: 'list of `discriminated` members',
  must: 2,
  pool: poolOf((n) => ({ blocks: times(20, (index) => BLOCKS[(n + index * index + (index >> 1)) % 3](n + index)) })),
  refuse: [
    ...[null, { body: 'No tag' }, { kind: 'video' }, { kind: 'text', body: '' }, { ...BLOCKS[0](1), width: 1 }],
    ...[
      { ...BLOCKS[1](1), width: 0 },
      { ...BLOCKS[1](1), file: 5 },
      { ...BLOCKS[2](1), isOpen: 'yes' },
    ],
  ].map((block) => ({ blocks: [block] })),
  classvalid({ v, define }) {
    const text = [String, v.isRequired(), v.isString()];
    const tag = (kind) => [String, v.isRequired(), v.equals(kind)];
    const Text = define('Text', { kind: tag('text'), body: text });
    const width = [Number, v.isRequired(), v.isInteger(), v.minValue(1)];
    const Image = define('Image', { kind: tag('image'), file: text, width });
    const Poll = define('Poll', {
      kind: tag('poll'),
      question: text,
      isOpen: [Boolean, v.isRequired(), v.isBoolean()],
    });
    const block = v.discriminated('kind', { text: () => Text, image: () => Image, poll: () => Poll });
    return parsing(v, define('Page', { blocks: [Array, v.isRequired(), v.each(block)] }));
  },
  zod(z) {
    const text = z.string().min(1);
    const block = z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('text'), body: text }),
      z.strictObject({ kind: z.literal('image'), file: text, width: z.int().min(1) }),
      z.strictObject({ kind: z.literal('poll'), question: text, isOpen: z.boolean() }),
    ]);
    return z.strictObject({ blocks: z.array(block).min(1) });
  },
};

export const anyOf = {
  label: 'list of `anyOf(isInteger(), isString())`',
  must: 2,
  pool: poolOf((n) => ({ ids: times(20, (index) => ((n >> (index % 8)) % 2 ? n + index : `id-${n}-${index}`)) })),
  refuse: [{ ids: [1.5] }, { ids: [true] }, { ids: [null] }, { ids: [] }, { ids: 'a' }, { ids: [1], unknown: 1 }],
  classvalid: ({ v, define }) =>
    parsing(v, define('Batch', { ids: [Array, v.isRequired(), v.each(v.anyOf(v.isInteger(), v.isString()))] })),
  zod: (z) => z.strictObject({ ids: z.array(z.union([z.int(), z.string()])).min(1) }),
};

export const record = {
  label: '`recordOf`, 10 keys',
  must: 2,
  pool: poolOf((n) => ({ stock: Object.fromEntries(times(10, (index) => [`shelf${(n % 8) + index}`, n + index])) })),
  refuse: [{}, { stock: [1] }, ...[1.5, -1, '1', null].map((shelf) => ({ stock: { shelf } }))],
  classvalid: ({ v, define }) =>
    parsing(v, define('Store', { stock: [Object, v.isRequired(), v.recordOf(v.isInteger(), v.minValue(0))] })),
  zod: (z) => z.strictObject({ stock: z.record(z.string(), z.int().min(0)) }),
};

const branch = (n, depth) => ({
  name: `Category ${n}`,
  weight: n % 100,
  children: depth === 0 ? [] : times(2, (index) => branch(n * 2 + index, depth - 1)),
});

export const tree = {
  label: 'recursive tree (zod does not compile one)',
  must: 2,
  compiles: false,
  pool: poolOf((n) => branch(n, 3)),
  refuse: [{ name: '' }, { weight: -1 }, { weight: 0.5 }, { children: undefined }, { unknown: 1 }].map((change) => ({
    ...branch(1, 0),
    children: [{ ...branch(2, 0), children: [{ ...branch(3, 0), ...change }] }],
  })),
  classvalid({ v, define }) {
    const Category = define('Category', {
      name: [String, v.isRequired(), v.isString()],
      weight: [Number, v.isRequired(), v.isInteger(), v.minValue(0)],
      children: [Array, v.isDefined(), v.each(v.nested(() => Category))],
    });
    return parsing(v, Category);
  },
  zod(z) {
    const Category = z.strictObject({
      name: z.string().min(1),
      weight: z.int().min(0),
      get children() {
        return z.array(Category);
      },
    });
    return Category;
  },
};

export const dump = {
  label: "`dump` of the order (beside zod's parse)",
  must: 2,
  ...orderInputs,
  // The parse is made ahead of the timing, and is what refuses a bad input: `dump` checks nothing.
  classvalid(tools) {
    const { v } = tools;
    const { Order } = orderClasses(tools);
    return { prepare: (input) => v.parse(Order, input), throwing: (instance) => v.dump(instance) };
  },
  zod: orderSchema,
};
