// Code written for these two shapes alone, which trims and builds instances as `parse` does. It marks the limit.
import { USERNAME, ZIP } from '../workloads.mjs';

const EMAIL = /^[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+$/i;

class SignUp {
  username;
  email;
  password;
  confirmPassword;
  age;
  role;
  newsletter;
  bio;
}
class Customer {
  name;
  email;
}
class Address {
  street;
  city;
  zip;
}
class Item {
  sku;
  quantity;
  price;
}
class Order {
  customer;
  address;
  items;
}

const isObject = (value) => typeof value === 'object' && value !== null;

/** `''` for what is no string. */
function text(value) {
  if (typeof value !== 'string' || value === '') return '';
  const first = value.charCodeAt(0);
  const last = value.charCodeAt(value.length - 1);
  return first > 32 && first < 127 && last > 32 && last < 127 ? value : value.trim();
}

function countKeys(object) {
  let count = 0;
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  for (const _ in object) count++;
  return count;
}

let issues;

function fail(...path) {
  (issues ??= []).push({ path, code: 'invalid', message: 'Is not valid' });
}

const resultOf = (data) => (issues ? { success: false, issues } : { success: true, data });

export function signup(input) {
  issues = undefined;
  if (!isObject(input)) return resultOf(fail());
  const data = new SignUp();
  const username = (data.username = text(input.username));
  if (username.length < 3 || username.length > 30 || !USERNAME.test(username)) fail('username');
  if (!EMAIL.test((data.email = text(input.email)))) fail('email');
  if ((data.password = text(input.password)).length < 8) fail('password');
  if ((data.confirmPassword = text(input.confirmPassword)) !== data.password) fail('confirmPassword');
  const age = (data.age = input.age);
  if (!Number.isInteger(age) || age < 13 || age > 120) fail('age');
  const role = (data.role = text(input.role));
  if (role !== 'reader' && role !== 'author' && role !== 'admin') fail('role');
  if (typeof (data.newsletter = input.newsletter) !== 'boolean') fail('newsletter');
  const { bio } = input;
  if (bio !== undefined && (typeof bio !== 'string' || (data.bio = text(bio)).length > 200)) fail('bio');
  if (countKeys(input) !== (bio === undefined ? 7 : 8)) fail();
  return resultOf(data);
}

function readCustomer(input) {
  if (!isObject(input) || countKeys(input) !== 2) return fail('customer');
  const customer = new Customer();
  if (!(customer.name = text(input.name))) fail('customer', 'name');
  if (!EMAIL.test((customer.email = text(input.email)))) fail('customer', 'email');
  return customer;
}

function readAddress(input) {
  if (!isObject(input) || countKeys(input) !== 3) return fail('address');
  const address = new Address();
  if (!(address.street = text(input.street))) fail('address', 'street');
  if (!(address.city = text(input.city))) fail('address', 'city');
  if (!ZIP.test((address.zip = text(input.zip)))) fail('address', 'zip');
  return address;
}

function readItem(input, index) {
  if (!isObject(input) || countKeys(input) !== 3) return fail('items', index);
  const item = new Item();
  if (!(item.sku = text(input.sku))) fail('items', index, 'sku');
  if (!Number.isInteger((item.quantity = input.quantity)) || item.quantity < 1) fail('items', index, 'quantity');
  if (!Number.isFinite((item.price = input.price)) || item.price < 0) fail('items', index, 'price');
  return item;
}

export function order(input) {
  issues = undefined;
  if (!isObject(input) || countKeys(input) !== 3) return resultOf(fail());
  const data = new Order();
  data.customer = readCustomer(input.customer);
  data.address = readAddress(input.address);
  if (Array.isArray(input.items) && input.items.length > 0) data.items = input.items.map(readItem);
  else fail('items');
  return resultOf(data);
}

export const issuesOf = (result) => result.issues;
