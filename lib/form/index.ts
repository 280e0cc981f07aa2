// The entry `classvalid/form`.

export { formResolver, type FormResolver } from './resolver';
export { formSchema, type FormSchema } from './schema';
export { setServerErrors } from './server-errors';
export { toFormData } from './form-data';
export type { FormInput, FormOutput } from './types';
