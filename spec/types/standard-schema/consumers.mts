import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { useForm } from 'react-hook-form';
import { each, isRequired, Model, nested, schemaOf, Validated, ValidatedModel, type Secret } from 'classvalid';
import { expectType } from '../cases/expect-type.js';

class Guest {
  @Validated(isRequired()) name!: string;
  @Validated() age?: number;
  greet(): string {
    return this.name;
  }
}

class Booking {
  @Validated(isRequired()) day!: Date;
  @Validated(each(nested(() => Guest))) guests!: Guest[];
}

@Model()
class User extends ValidatedModel {
  @Validated(isRequired()) name!: string;
}

const schema = schemaOf(Booking);
declare function inputOf<Schema extends StandardSchemaV1>(schema: Schema): StandardSchemaV1.InferInput<Schema>;

// The standard's own interfaces
schema satisfies StandardSchemaV1<unknown, Booking> & StandardJSONSchemaV1<unknown, Booking>;
User satisfies StandardSchemaV1 & StandardJSONSchemaV1;

// Input types
type GuestInput = { name: string; age?: number };
expectType(inputOf(schema)).toBe<{ day: Date | string; guests: GuestInput[] }>();
expectType(inputOf(schemaOf(User))).toBe<{ name: string }>();
expectType(inputOf(schemaOf(each(nested(() => Guest))))).toBe<GuestInput[]>();
expectType(inputOf(schemaOf<typeof Guest, { full_name: string }>(Guest))).toBe<{ full_name: string }>();

declare class Everything {
  id: bigint;
  password: Secret;
  tags: Set<string>;
  scores: Map<string, number>;
  span: [Date, number];
  free: unknown;
  note: string | null;
  children: Everything[];
  get total(): number;
}
const everything = inputOf(schemaOf(Everything));
expectType(everything.id).toBe<bigint | string | number>();
expectType(everything.password).toBe<Secret | string>();
expectType(everything.tags).toBe<Set<string> | string[]>();
expectType(everything.scores).toBe<Map<string, number> | Record<string, number>>();
expectType(everything.span).toBe<[Date | string, number]>();
expectType(everything.free).toBe<unknown>();
expectType(everything.note).toBe<string | null>();
expectType(everything.children[0].children[0].note).toBe<string | null>();
expectType(everything.total).toBe<number | undefined>();

// tRPC
const t = initTRPC.create();
const caller = t
  .router({
    book: t.procedure.input(schema).mutation(({ input }) => expectType(input).toBe<Booking>()),
    typed: t.procedure.input(schemaOf(User)).query(({ input }) => expectType(input).toBe<User>()),
    bare: t.procedure.input(User).query(({ input }) => expectType(input).toBe<ValidatedModel>()),
  })
  .createCaller({});
await caller.book({ day: '2030-01-02', guests: [{ name: 'Ann' }] });
await caller.bare({ name: 'Ann' });
// @ts-expect-error a guest needs a name
await caller.book({ day: '2030-01-02', guests: [{ age: 3 }] });

// Hono
export const app = new Hono()
  .post('/book', sValidator('json', schema), (c) => {
    expectType(c.req.valid('json')).toBe<Booking>();
    return c.text('booked');
  })
  .post('/users', sValidator('json', User), (c) => c.json({ keys: Object.keys(c.req.valid('json').validate()) }));
const client = hc<typeof app>('/');
await client.book.$post({ json: { day: '2030-01-02', guests: [] } });
// @ts-expect-error a day is no number
await client.book.$post({ json: { day: 2, guests: [] } });

// react-hook-form
const form = useForm({ resolver: standardSchemaResolver(schema) });
form.register('guests.0.name');
form.handleSubmit((booking) => expectType(booking).toBe<Booking>());
expectType(form.formState.errors.guests?.[0]?.name?.message).toBe<string | undefined>();
// @ts-expect-error a method is no field
form.register('guests.0.greet');
useForm({ resolver: standardSchemaResolver(schemaOf(User)) }).handleSubmit((user) => expectType(user).toBe<User>());
useForm({ resolver: standardSchemaResolver(User) }).register('name');
