import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Hono } from 'hono';
import { createFormControl } from 'react-hook-form';
import * as v from 'classvalid';
import { Model, schemaOf, Validated, ValidatedModel } from 'classvalid';
import { modelOf } from './referees';

class Guest {
  @Validated(v.isRequired(), v.minLength(2)) name!: string;
}
class Booking {
  @Validated(v.isRequired()) day!: Date;
  @Validated(v.each(v.nested(() => Guest))) guests!: Guest[];
}
@Model()
class BookingModel extends ValidatedModel {
  @Validated(v.isRequired()) day!: Date;
  @Validated(v.each(v.nested(() => Guest))) guests!: Guest[];
}
class CheckedBooking extends Booking {
  @Validated(v.customAsync(async () => true)) code?: string;
}

const GOOD = { day: '2030-01-02', guests: [{ name: ' Ann ' }] };
const BAD = { day: '2030-01-02', guests: [{ name: 'A' }] };
const TOO_SHORT = 'Must be at least 2 characters long';
const ISSUE = { path: ['guests', 0, 'name'], code: 'min_length', message: TOO_SHORT, params: { min: 2 } };

describe('schemaOf', () => {
  it('answers at once with an instance, or with issues', () => {
    const { version, vendor, validate } = schemaOf(Booking)['~standard'];
    expect([version, vendor]).toEqual([1, 'classvalid']);
    expect(validate(GOOD)).toEqual({ value: { day: new Date('2030-01-02'), guests: [{ name: 'Ann' }] } });
    expect(validate(GOOD)).toEqual({ value: expect.any(Booking) });
    expect(validate(BAD)).toStrictEqual({ issues: [ISSUE] });
  });

  it('gives a promise for an async model, and only for that', async () => {
    const result = schemaOf(CheckedBooking)['~standard'].validate(BAD);
    expect(result).toBeInstanceOf(Promise);
    expect(await result).toStrictEqual({ issues: [ISSUE] });
    expect(schemaOf(Booking)['~standard'].validate(BAD)).not.toBeInstanceOf(Promise);
  });

  it('can be made before the classes that it names', () => {
    const schema = schemaOf(v.each(v.nested(() => Later)));
    class Later {
      @Validated() count?: number;
    }
    expect(schema['~standard'].validate([{ count: 1 }])).toEqual({ value: [expect.any(Later)] });
  });

  it('passes its options on, under those of the call', () => {
    const { validate } = schemaOf([v.isNumber()], { coerce: true, messages: { type: 'No' } })['~standard'];
    expect(validate('1')).toStrictEqual({ value: 1 });
    expect(validate('1', { libraryOptions: { coerce: false } })).toMatchObject({
      issues: [{ path: [], message: 'No' }],
    });
  });

  it("lets an exception from the user's code through", () => {
    const failing = v.custom(() => {
      throw new RangeError('down');
    });
    expect(() => schemaOf(failing)['~standard'].validate(1)).toThrow(new RangeError('down'));
  });

  it('refuses a class that is not there', () => {
    expect(() => schemaOf(undefined as any)).toThrow('schemaOf(): give it a class or a rule, not undefined');
  });

  it('describes input and output, for its own options', () => {
    const model = modelOf({ id: [v.isRequired(), v.isInteger(), { alias: 'ID' }] });
    const $schema = 'http://json-schema.org/draft-07/schema#';
    const loose = schemaOf(model, { partial: true, extra: 'ignore' })['~standard'].jsonSchema;
    expect(loose.input({ target: 'draft-07' })).toStrictEqual({
      $schema,
      type: 'object',
      properties: { ID: { type: 'integer' } },
    });
    expect(schemaOf(model)['~standard'].jsonSchema.output({ target: 'draft-07' })).toStrictEqual({
      $schema,
      type: 'object',
      properties: { id: { type: 'integer' } },
      required: ['id'],
    });
    expect(() => loose.input({ target: 'draft-04' })).toThrow('There is no JSON Schema target "draft-04"');
  });

  it('keeps the classes of an OpenAPI schema where readers of the standard look for them', () => {
    const { input } = schemaOf(v.discriminated('kind', { guest: () => Guest }))['~standard'].jsonSchema;
    expect(input({ target: 'openapi-3.0' })).toStrictEqual({
      type: 'object',
      oneOf: [{ $ref: '#/definitions/TaggedGuest' }],
      discriminator: { propertyName: 'kind', mapping: { guest: '#/components/schemas/TaggedGuest' } },
      definitions: { TaggedGuest: expect.objectContaining({ required: ['kind', 'name'] }) },
    });
  });
});

describe.each([
  ['schemaOf(Dto)', schemaOf(Booking), 'Booking'],
  ['an async schemaOf(Dto)', schemaOf(CheckedBooking), 'CheckedBooking'],
  ['a ValidatedModel class', BookingModel, 'BookingModel'],
])('%s', (_, schema: any, className) => {
  const summary = (booking) => [booking.constructor.name, booking.day.getUTCFullYear(), booking.guests[0].name];
  const post = (body) => ({
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

  it('is the input of a tRPC procedure', async () => {
    const t = initTRPC.create({
      errorFormatter: ({ shape, error }) => ({ ...shape, issues: (error.cause as any).issues }),
    });
    const router = t.router({ book: t.procedure.input(schema).mutation(({ input }) => summary(input)) });
    const call = (body) =>
      fetchRequestHandler({ router, endpoint: '/trpc', req: new Request('http://127.0.0.1/trpc/book', post(body)) });
    expect(await (await call(GOOD)).json()).toEqual({ result: { data: [className, 2030, 'Ann'] } });
    const refusal = await call(BAD);
    expect(refusal.status).toBe(400);
    expect(await refusal.json()).toMatchObject({ error: { message: TOO_SHORT, issues: [ISSUE] } });
  });

  it('guards a Hono route', async () => {
    const app = new Hono().post('/', sValidator('json', schema), (c) => c.json(summary(c.req.valid('json' as never))));
    expect(await (await app.request('/', post(GOOD))).json()).toEqual([className, 2030, 'Ann']);
    const refusal = await app.request('/', post(BAD));
    expect(refusal.status).toBe(400);
    expect(await refusal.json()).toMatchObject({ success: false, error: [ISSUE] });
  });

  it('resolves a react-hook-form', async () => {
    async function submit(defaultValues) {
      const form = createFormControl({ resolver: standardSchemaResolver(schema), defaultValues });
      let outcome;
      await form.handleSubmit(
        (values) => (outcome = summary(values)),
        (errors) => (outcome = errors),
      )();
      return outcome;
    }
    expect(await submit(GOOD)).toEqual([className, 2030, 'Ann']);
    expect(await submit(BAD)).toMatchObject({ guests: [{ name: { message: TOO_SHORT } }] });
  });
});
