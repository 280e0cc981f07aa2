import type { Result } from 'classvalid';
import type { FormSchema } from 'classvalid/form';

/** Each issue as `path code`. */
export const issuesOf = ({ issues = [] }: Pick<Result<unknown>, 'issues'>): string[] =>
  issues.map(({ path, code }) => `${path.join('.')} ${code}`);

/** The verdict of a schema that has no async rule. */
export const verdictOf = (schema: FormSchema<any, any>, values: unknown): any => schema['~standard'].validate(values);
