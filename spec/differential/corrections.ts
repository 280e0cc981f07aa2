import { isStructure, opened } from '../properties/programs/program';
import type { Observation } from '../properties/programs/run';
import { mentions, type Difference } from './difference';

/** Each wrong result of the release that has been put right, with the steps that it can account for. */
export const CORRECTIONS: Record<string, (difference: Difference) => boolean> = {
  'all structure rules of one kind apply': ({ chains }) =>
    chains.some((chain) => {
      const kinds = opened(chain, () => false).filter((rule) => isStructure(rule) && rule.is !== 'nested');
      return new Set(kinds.map(({ is }) => is)).size < kinds.length;
    }),

  "the active group's structure decides": ({ fields }) =>
    fields.some(({ decorators }) => {
      const structured = decorators.filter(({ rules }) => opened(rules).some(isStructure));
      return new Set(structured.map(({ options }) => options.groups)).size > 1;
    }),

  'a subclass that adds only options leaves a field in its group': ({ fields }) =>
    fields.some(
      ({ decorators }) =>
        decorators.some(({ options }) => options.groups) && decorators.some(({ rules }) => rules.length === 0),
    ),

  'a subclass of a partial can require a field, and holds only what was sent': ({ sketches, classes }) =>
    sketches.some(({ base, fields }, index) => base && fields.length > 0 && classes[index]!.isFromPartial),

  "'12.000' is no integer, invisible text is blank, and a pasted number passes": ({ call }) =>
    /"12\.000"|\u200b|\u00a0/.test(call),

  'the JSON Schema of a phone number takes a pasted one': ({ call, chains }) =>
    call.includes('toJsonSchema') && chains.some((chain) => mentions(chain, 'isPhone')),

  'a JSON Schema has no needless allOf': ({ call, released }) =>
    call.includes('toJsonSchema') && !!released.result?.includes('allOf'),

  'a message names the cause': ({ released, today }) => {
    const placesOf = ({ issues }: Observation) => issues?.map(({ path, code }) => path + code).join();
    return placesOf(released) === placesOf(today) && !!today.issues?.some(({ params }) => params.includes('"cause"'));
  },
};
