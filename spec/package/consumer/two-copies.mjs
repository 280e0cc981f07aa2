// Defines everything with one build of the package, and uses it with the other.
import { createRequire } from 'node:module';
import * as esm from 'classvalid';

const cjs = createRequire(import.meta.url)('classvalid');
const [one, other] = process.argv[2] === 'cjs' ? [cjs, esm] : [esm, cjs];

const Item = one.decorate(class Item {}, { quantity: [one.isRequired(), one.minValue(1, 'Too few')] });
const Order = one.decorate(class Order {}, {
  items: one.each(other.nested(() => Item)),
  stock: one.recordOf(other.isInteger()),
  key: other.anyOf(one.isUuid(), one.isInteger()),
  token: [one.isSecret(), other.minLength(4, 'Too short')],
});
const Rush = other.decorate(class Rush extends Order {}, { hours: one.maxValue(4, 'Too slow') });
const Account = one.decorate(class Account {}, {
  names: one.each(other.retry(one.customAsync(async (name) => name !== 'root', 'Taken'))),
});
const User = other.Model()(
  one.decorate(class User extends one.ValidatedModel {}, { name: other.minLength(2, 'Too short') }),
);

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

const order = other.parse(Order, { items: [{ quantity: 2 }], stock: { a: 1 }, key: 7, token: 'abcd' });
const bad = { items: [{ quantity: 0 }], stock: { a: 'x' }, key: true, token: 'a', hours: 9 };
const exception = thrownBy(() => other.parse(Rush, bad));
const results = {
  twoCopies: one.parse !== other.parse,
  dumped: one.dump(order, { revealSecrets: true }),
  instance: order.items[0] instanceof Item,
  stillValid: one.isValid(order),
  secret: [order.token instanceof one.Secret, String(order.token)],
  foreignSecret: other.parse(Order, { token: new one.Secret('wxyz') }).token.reveal(),
  exception: [exception instanceof one.ValidationException, exception.issues.map(({ path, code }) => [...path, code])],
  async: (await other.safeParseAsync(Account, { names: ['ann', 'root'] })).error.validations,
  asyncRefused: thrownBy(() => other.parse(Account, {})).name,
  assigned: [new User({ name: 'Ann' }), other.parse(User, { name: 'Ann' })].map(
    (user) => thrownBy(() => (user.name = 'A')).validations,
  ),
};

one.decorate(Item, { quantity: one.maxValue(9, 'Too many') });
results.decoratedLater = other.safeParse(Order, { items: [{ quantity: 10 }] }).error.validations;

results.heard = [];
one.configure({ messages: { required: 'Fehlt' }, onFailure: ({ model }) => results.heard.push(model) });
results.configured = other.safeParse(Item, {}).error.validations;

console.log(JSON.stringify(results));
