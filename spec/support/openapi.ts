import { outputOf, runNode } from './child-process';

export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema: object) => ({ 'application/json': { schema } });

// The validator is an ES module, which jest cannot load.
const VALIDATE = `
  import { Validator } from '@seriousme/openapi-schema-validator';
  console.log(JSON.stringify(await new Validator().validate(JSON.parse(process.argv[1]))));`;

/** What an OpenAPI validator, which follows every reference, says of the document. */
export const verdictOn = async (document: object): Promise<unknown> =>
  JSON.parse(await outputOf(runNode(['--input-type=module', '--eval', VALIDATE, JSON.stringify(document)])));
