import { Validated, each, isInteger, isRequired, nested } from 'classvalid';
import { validatedPlugin, type ValidatedTypeProvider } from 'classvalid/fastify';
import Fastify from 'fastify';

class Item {
  @Validated(isRequired(), isInteger()) id!: number;
}

const app = Fastify().withTypeProvider<ValidatedTypeProvider>();
await app.register(validatedPlugin, { meta: (request) => ({ address: request.ip }) });
// @ts-expect-error There is no such setting.
await app.register(validatedPlugin, { extra: 'strip' });

app.post('/:id', { schema: { body: each(nested(() => Item)), querystring: Item, params: Item } }, async (request) => {
  request.body satisfies Item[];
  request.params.id satisfies number;
  // @ts-expect-error The id is a number.
  request.query.id satisfies string;
  return 'done';
});

app.post('/json', { schema: { body: { type: 'object' } } }, async (request) => {
  // @ts-expect-error A JSON schema gives no type.
  void request.body.id;
});
