// The inputs. Each pool holds different objects from JSON.parse, since one constant input flatters generated code.

export const POOL_SIZE = 256;
export const USERNAME = /^[a-z0-9_]+$/;
export const ZIP = /^\d{5}$/;
export const ROLES = ['reader', 'author', 'admin'];

const signup = (n) => ({
  username: `user_${n}`,
  email: `person${n}@example.com`,
  password: `correct-horse-${n}`,
  confirmPassword: `correct-horse-${n}`,
  age: 18 + (n % 60),
  role: ROLES[n % 3],
  newsletter: n % 2 === 0,
  ...(n % 4 === 0 ? {} : { bio: `A few words about person ${n}.` }),
});

export const order = (n, items = 20) => ({
  customer: { name: `Customer ${n}`, email: `customer${n}@example.com` },
  address: { street: `${n} Long Street`, city: 'Springfield', zip: String(10000 + n) },
  items: Array.from({ length: items }, (_, i) => ({ sku: `SKU-${n}-${i}`, quantity: 1 + (i % 5), price: i + 0.99 })),
});

const invalid = (n) => ({ ...signup(n), username: `u${n % 10}`, email: `person${n}`, age: n % 13, role: `guest${n}` });

export const poolOf = (make) => Array.from({ length: POOL_SIZE }, (_, n) => JSON.parse(JSON.stringify(make(n))));

export const pools = { signup: poolOf(signup), order: poolOf((n) => order(n)), invalid: poolOf(invalid) };

const withItem = (change) => ({ ...order(1), items: [{ ...order(1).items[0], ...change }] });

/** One input for each check. A library that accepts any of them is not doing the same work. */
export const mustRefuse = {
  signup: [
    { username: undefined },
    { username: 'ab' },
    { username: 'a'.repeat(31) },
    { username: 'not valid' },
    { email: 'nobody' },
    { password: 'short', confirmPassword: 'short' },
    { confirmPassword: 'something else' },
    { age: 12 },
    { age: 121 },
    { age: 20.5 },
    { role: 'guest' },
    { newsletter: 'yes' },
    { bio: 'a'.repeat(201) },
    { unknown: 1 },
  ].map((change) => ({ ...signup(1), ...change })),
  order: [
    { ...order(1), unknown: 1 },
    { ...order(1), customer: undefined },
    { ...order(1), customer: { name: '', email: 'a@example.com' } },
    { ...order(1), customer: { name: 'Ann', email: 'nobody' } },
    { ...order(1), address: { ...order(1).address, zip: '1' } },
    { ...order(1), items: [] },
    ...[{ sku: 5 }, { quantity: 0 }, { quantity: 1.5 }, { price: -1 }, { unknown: 1 }].map(withItem),
  ],
};
