import * as v from 'classvalid';
import { pools, ROLES, USERNAME, ZIP } from './workloads.mjs';

const required = v.isRequired();

/** A new class at each call, with code of its own, as if it had been written out again. */
function defineSignUp(suffix = '') {
  const rules = {
    username: [required, v.minLength(3), v.maxLength(30), v.matchesRegex(USERNAME)],
    email: [required, v.isEmail()],
    password: [required, v.minLength(8)],
    confirmPassword: [required, v.isString(), v.sameAs(`password${suffix}`)],
    age: [required, v.isInteger(), v.minValue(13), v.maxValue(120)],
    role: [required, v.isIn(ROLES)],
    newsletter: [required, v.isBoolean()],
    bio: [v.maxLength(200)],
  };
  const fields = Object.entries(rules).map(([name, chain]) => [name + suffix, chain]);
  const model = new Function(`return class SignUp${suffix} { ${fields.map(([name]) => name).join(';')} }`)();
  return v.decorate(model, Object.fromEntries(fields));
}

export const SignUp = defineSignUp();

/** The signup input for the class that has this suffix. */
export const signupFor = (suffix, n) =>
  Object.fromEntries(Object.entries(pools.signup[n]).map(([key, value]) => [key + suffix, value]));

/** Classes with the suffixes `${prefix}0` and up, each parsed once. */
export const usedModels = (count, prefix) =>
  Array.from({ length: count }, (_, n) => {
    const model = defineSignUp(prefix + n);
    v.parse(model, signupFor(prefix + n, 0));
    return model;
  });

class Customer {
  name;
  email;
}
v.decorate(Customer, { name: [required, v.isString()], email: [required, v.isEmail()] });

class Address {
  street;
  city;
  zip;
}
v.decorate(Address, {
  street: [required, v.isString()],
  city: [required, v.isString()],
  zip: [required, v.matchesRegex(ZIP)],
});

class Item {
  sku;
  quantity;
  price;
}
v.decorate(Item, {
  sku: [required, v.isString()],
  quantity: [required, v.isInteger(), v.minValue(1)],
  price: [required, v.minValue(0)],
});

export class Order {
  customer;
  address;
  items;
}
v.decorate(Order, {
  customer: [required, v.nested(() => Customer)],
  address: [required, v.nested(() => Address)],
  items: [required, v.each(v.nested(() => Item))],
});
