import * as v from 'classvalid';
import type { Defaulted, InputOf, OutputOf, Secret, Wire } from 'classvalid';
import { Validated as Strict } from 'classvalid/strict';
import { Decimal } from 'decimal.js';
import { expectType } from './expect-type';

declare const of: <T>() => T;

class Line {
  price!: Decimal;
  quantity: Defaulted<number> = 1;
  note?: string | null;
  get total(): number {
    return this.quantity;
  }
  describe(): string {
    return '';
  }
}
expectType(of<InputOf<Line>>()).toBe<{
  price: string | Decimal;
  note?: string | null;
  quantity?: number;
  total?: number;
}>();
expectType(of<OutputOf<Line>>()).toBe<{ price: string; quantity: number; total: number; note?: string | null }>();

class Order {
  at!: Date;
  id!: bigint;
  token!: Secret;
  tags: Defaulted<Set<string>> = new Set();
  counts: Defaulted<Record<string, number>> = {};
  open: Defaulted<boolean | null> = null;
  byDay!: Map<Date, Line>;
  pair!: readonly [Date, number];
  parts: Defaulted<Order[]> = [];
  hash!: Wire<string, string, never>;
  salary!: Wire<number, number, number | undefined>;
  fees!: Wire<Decimal, number>[];
  tax: Defaulted<Wire<Decimal, number>> = new Decimal(0);
  free!: unknown;
}
type Json = OutputOf<Order>;
expectType(
  of<Pick<Json, 'at' | 'id' | 'token' | 'tags' | 'counts' | 'open' | 'pair' | 'fees' | 'tax' | 'free'>>(),
).toBe<{
  at: string;
  id: string;
  token: string;
  tags: string[];
  counts: Record<string, number>;
  open: boolean | null;
  pair: [string, number];
  fees: number[];
  tax: number;
  free?: unknown;
}>();
expectType(of<Json>().byDay).toBe<Record<string, OutputOf<Line>>>();
expectType(of<Json>().parts[0]!.parts[0]!.at).toBe<string>();
expectType(of<Json>().salary).toBe<number | undefined>();
// @ts-expect-error it is never written
void of<Json>().hash;
expectType(of<Pick<OutputOf<Order, 'object'>, 'at' | 'id' | 'tags'>>()).toBe<{
  at: Date;
  id: bigint;
  tags: Set<string>;
}>();

const input = {
  at: '',
  id: 1,
  token: '',
  byDay: {},
  pair: ['', 1],
  hash: '',
  salary: 1,
  fees: [1],
  free: 1,
} satisfies InputOf<Order>;
export const nested: InputOf<Order> = { ...input, parts: [{ ...input, tax: 1, open: null, tags: ['a'] }] };
// @ts-expect-error the wire holds a number
export const text: InputOf<Order> = { ...input, tax: '1' };
// @ts-expect-error a Decimal's innards are no input
export const innards: InputOf<Line> = { price: { d: [1], e: 0, s: 1 } };

// The marks come through derived classes, and get in the way of no rule and no use of the value.
class Search {
  @v.Validated(v.isInteger(), v.minValue(1)) page: Defaulted<number> = 1;
  @Strict(v.isIn(['asc', 'desc']), { default: 'asc' }) order!: Defaulted<'asc' | 'desc'>;
  @Strict(v.each(v.isString()), { default: [] }) words!: Defaulted<string[]>;
  // @ts-expect-error the rule is for text
  @v.Validated(v.isEmail()) size: Defaulted<number> = 1;
}
const Picked = v.PickType(Search, ['page']);
expectType(of<InputOf<InstanceType<typeof Picked>>>()).toBe<{ page?: number }>();
export const page: number = new Search().page + 1;
export const schema: v.StandardSchema<{ page?: number }, { page: number }> = v.schemaOf(Picked);

// A model that writes itself as text is still read from its fields.
class Money {
  cents!: number;
  toJSON(): string {
    return '';
  }
}
export const money: InputOf<Money> = { cents: 1 };
export const written = v.dump(new Line(), { mode: 'json' }) as OutputOf<Line>;

// A codec types its functions from the wire, and fits only a field of the decoded type.
const amount = v.codec({
  wire: [v.isString(), v.maxLength(9)],
  decode: (text) => new Decimal(text.trim()),
  encode: (value) => value.toFixed(),
  value: [v.isInstance(Decimal)],
});
expectType(v.parse(v.each(amount), [])).toBe<Decimal[]>();
// @ts-expect-error the wire holds text
v.codec({ wire: [v.isString()], decode: (text) => new Decimal(text), encode: (value) => value.toNumber() });
export class Invoice {
  @Strict(v.isRequired(), amount) total!: Decimal;
  @Strict(amount) tax?: Wire<Decimal, string> | null;
  // @ts-expect-error it gives a Decimal
  @v.Validated(amount) text?: string;
}

// A tagged union has the types of its inner unions and of its fallback.
const inner = v.discriminated('action', { line: () => Line });
expectType(v.parse(v.discriminated('type', { inner, money: () => Money }), {})).toBe<Line | Money>();
expectType(v.parse(v.discriminated('type', { inner: () => inner }, { fallback: () => Money }), {})).toBe<
  Line | Money
>();
