import { poolOf, pools } from '../workloads.mjs';
import { changed, parsing, signupFields, signupInputs, signupSchema, signupShape } from './shapes.mjs';

export const signup = {
  label: 'flat signup',
  must: 1.25,
  outsideMean: true,
  ...signupInputs,
  classvalid: ({ v, define }) => parsing(v, define('SignUp', signupFields(v))),
  zod: signupSchema,
};

const SORTS = ['newest', 'price', 'rating'];
const DEFAULTS = { page: 1, limit: 20, sort: 'newest', inStock: false };
const queryInput = (n) => ({
  search: `term ${n}`,
  ...(n % 2 === 0 && { page: String(1 + n) }),
  ...(n % 3 !== 0 && { limit: String(1 + (n % 100)) }),
  ...(n % 4 !== 0 && { sort: SORTS[n % 3] }),
  ...(n % 5 !== 0 && { inStock: String(n % 2 === 0) }),
  ...(n % 7 < 3 && { minPrice: `${n}.5` }),
});

export const query = {
  label: 'query string, coerced, with defaults',
  must: 2,
  pool: poolOf(queryInput),
  refuse: changed(queryInput(1), [
    ...[{ page: '0' }, { page: '1.5' }, { page: 'one' }, { limit: '0' }, { limit: '101' }, { sort: 'oldest' }],
    ...[{ inStock: 'maybe' }, { minPrice: '-1' }, { search: 'a'.repeat(101) }, { unknown: '1' }],
  ]),
  expected: ({ search, sort, ...others }) => ({
    ...DEFAULTS,
    ...Object.fromEntries(Object.entries(others).map(([key, text]) => [key, JSON.parse(text)])),
    search,
    sort: sort ?? DEFAULTS.sort,
  }),
  classvalid({ v, define }) {
    const fields = {
      search: [String, v.maxLength(100)],
      page: [Number, v.isInteger(), v.minValue(1)],
      limit: [Number, v.isInteger(), v.minValue(1), v.maxValue(100)],
      sort: [String, v.isIn(SORTS)],
      inStock: [Boolean, v.isBoolean()],
      minPrice: [Number, v.minValue(0)],
    };
    const Query = define('Query', fields, { initial: DEFAULTS });
    const options = { coerce: true };
    return (input) => v.safeParse(Query, input, options);
  },
  zod: (z) =>
    z.strictObject({
      search: z.string().max(100).optional(),
      page: z.coerce.number().int().min(1).default(DEFAULTS.page),
      limit: z.coerce.number().int().min(1).max(100).default(DEFAULTS.limit),
      sort: z.enum(SORTS).default(DEFAULTS.sort),
      inStock: z.stringbool().default(DEFAULTS.inStock),
      minPrice: z.coerce.number().min(0).optional(),
    }),
};

const hex = (n, length) => (Math.imul(n + 1, 0x9e3779b1) >>> 0).toString(16).padStart(length, 'a').slice(-length);
const eventInput = (n) => ({
  id: `${hex(n, 8)}-${hex(n + 1, 4)}-4${hex(n + 2, 3)}-9${hex(n + 3, 3)}-${hex(n + 4, 12)}`,
  createdAt: new Date(Date.UTC(2024, 0, 1) + n * 98_765_432).toISOString(),
  day: new Date(Date.UTC(2020, 0, 1 + n * 5)).toISOString().slice(0, 10),
  link: `https://example.com/events/${n}?ref=list`,
});

export const formats = {
  label: 'uuid, date-time to Date, date, URL',
  must: 2,
  pool: poolOf(eventInput),
  refuse: changed(eventInput(1), [
    ...[{ id: undefined }, { id: 'abc' }, { createdAt: '2024-02-30T10:00:00Z' }, { createdAt: '2024-02-01T10:00' }],
    ...[{ day: '2023-02-29' }, { link: 'nowhere' }, { link: 'ftp://example.com' }, { unknown: 1 }],
  ]),
  expected: (input) => ({ ...input, createdAt: new Date(input.createdAt) }),
  classvalid: ({ v, define }) =>
    parsing(
      v,
      define('Event', {
        id: [String, v.isRequired(), v.isUuid()],
        createdAt: [Date, v.isRequired(), v.isDateObject()],
        day: [String, v.isRequired(), v.isDate()],
        link: [String, v.isRequired(), v.isUrl()],
      }),
    ),
  zod: (z) =>
    z.strictObject({
      id: z.guid(),
      createdAt: z.iso.datetime({ offset: true }).transform((text) => new Date(text)),
      day: z.iso.date(),
      link: z.url({ protocol: /^https?$/ }),
    }),
};

export const partial = {
  label: '`PartialType`, one key sent',
  must: 3,
  pool: poolOf((n) => {
    const key = ['username', 'email', 'age', 'role', 'newsletter'][n % 5];
    return { [key]: pools.signup[n][key] };
  }),
  refuse: [
    ...[{ username: 'ab' }, { username: 'not valid' }, { username: null }, { email: 'nobody' }, { age: 12 }],
    ...[{ age: 20.5 }, { role: 'guest' }, { newsletter: 'yes' }, { password: 'no confirmation' }, { unknown: 1 }],
  ],
  classvalid({ v, define }) {
    class UpdateSignUp extends v.PartialType(define('SignUp', signupFields(v))) {}
    return parsing(v, UpdateSignUp);
  },
  zod: (z) => signupSchema(z, z.object(signupShape(z)).partial().shape),
};

export const model = {
  label: "`new` of a `ValidatedModel` (beside zod's parse)",
  must: 6,
  ...signupInputs,
  classvalid({ v, define }) {
    const SignUp = v.Model()(define('SignUp', signupFields(v), { base: v.ValidatedModel }));
    return { throwing: (input) => new SignUp(input) };
  },
  zod: signupSchema,
};
