import * as v from 'classvalid';
import { validatePlain, validatePlainAsync } from 'classvalid/transformer';

const waits = v.customAsync(async () => true);

/** Each way in. `more` are rules to put in every class, and `read` is given data and, if there is any, its JSON. */
export const ROUTES = {
  parse: { read: (model, { data }) => v.parse(model, data) },
  parseAsync: { more: [waits], read: (model, { data }) => v.parseAsync(model, data) },
  parseJson: { needsText: true, read: (model, { text }) => v.parseJson(model, text) },
  validatePlain: { read: (model, { data }) => validatePlain(model, data) },
  validatePlainAsync: { more: [waits], read: (model, { data }) => validatePlainAsync(model, data) },
  ValidatedModel: { read: (model, { data }) => new model(data) },
  update: { read: (model, { data }) => model.from({}).update(data) },
};

/** How many issues a call has, and the code of the last. */
export async function verdictOf(call) {
  try {
    await call();
    return 'passes';
  } catch (error) {
    if (!(error instanceof v.ValidationException)) return `throws ${error}`;
    return `${error.issues.length} ${error.issues.at(-1).code}`;
  }
}
