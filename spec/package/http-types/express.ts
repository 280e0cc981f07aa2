import { Validated, each, isInteger, isRequired, nested } from 'classvalid';
import { validateRequest, validationErrorHandler } from 'classvalid/express';
import { es } from 'classvalid/locales';
import express, { type RequestHandler } from 'express';

class Item {
  @Validated(isRequired(), isInteger()) id!: number;
}

const app = express();
const other: RequestHandler = (_request, _response, next) => next();

app.post('/:shop', validateRequest({ body: each(nested(() => Item)), query: Item }), (request, response) => {
  request.validated.body satisfies Item[];
  request.validated.query.id satisfies number;
  request.params.shop satisfies string;
  response.locals.user = 'ann';
  // @ts-expect-error The id is a number.
  request.validated.query.id satisfies string;
  // @ts-expect-error The parameters were not parsed.
  void request.validated.params;
});

app.post('/', other, express.json(), validateRequest({ body: Item }), other, (request) => {
  request.validated.body.id satisfies number;
  // @ts-expect-error There is no such field.
  void request.validated.body.name;
});

const check = validateRequest({ params: Item }, { messages: (request) => (request.get('language') ? es : undefined) });
const show: typeof check = (request, response) => void response.json(request.validated.params.id satisfies number);
express.Router().get('/:id', check, show);

app.get('/', (request) => {
  // @ts-expect-error Nothing is known of another middleware's work.
  void request.validated.body.id;
});
app.use(validationErrorHandler());
