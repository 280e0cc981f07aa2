import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import * as v from 'class-validator';
import { ROLES, USERNAME, ZIP } from '../workloads.mjs';

function decorate(model, fields) {
  for (const [name, decorators] of Object.entries(fields)) decorators.forEach((apply) => apply(model.prototype, name));
  return model;
}

const SameAs = (other) =>
  v.ValidateBy({ name: 'sameAs', validator: { validate: (value, { object }) => value === object[other] } });
const text = [v.IsString(), v.IsNotEmpty()];
const nested = (model) => [v.IsDefined(), v.ValidateNested(), Type(() => model)];

const SignUp = decorate(class {}, {
  username: [v.Length(3, 30), v.Matches(USERNAME)],
  email: [v.IsEmail()],
  password: [v.MinLength(8)],
  confirmPassword: [SameAs('password')],
  age: [v.IsInt(), v.Min(13), v.Max(120)],
  role: [v.IsIn(ROLES)],
  newsletter: [v.IsBoolean()],
  bio: [v.IsOptional(), v.MaxLength(200)],
});
const Customer = decorate(class {}, { name: text, email: [v.IsEmail()] });
const Address = decorate(class {}, { street: text, city: text, zip: [v.Matches(ZIP)] });
const Item = decorate(class {}, { sku: text, quantity: [v.IsInt(), v.Min(1)], price: [v.Min(0)] });
export const Order = decorate(class {}, {
  customer: nested(Customer),
  address: nested(Address),
  items: [v.ArrayNotEmpty(), ...nested(Item)],
});

const options = { whitelist: true, forbidNonWhitelisted: true };

function parse(model, input) {
  const instance = plainToInstance(model, input);
  return { instance, errors: v.validateSync(instance, options) };
}

export const signup = (input) => parse(SignUp, input);
export const order = (input) => parse(Order, input);
export const issuesOf = ({ errors }) => (errors.length > 0 ? errors : undefined);
