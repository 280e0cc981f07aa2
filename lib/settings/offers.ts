import type { Issue, PathKey } from '../errors/issue';
import { readJson } from '../calls/parse-json';
import type { ChainPlan } from '../plan/chain-plan';
import { familyOf } from '../rules/core/shape';
import { isUnsafeInteger } from '../rules/grammars/conversions';
import { getOwn, type Dictionary } from '../support/objects';
import type { Variable } from './variables';

/** What one source has for one setting. */
export interface Offer {
  /** The source's place. The highest wins. */
  readonly rank: number;
  readonly value: unknown;
  /** The path that an issue with the value gets. */
  readonly label: readonly PathKey[];
  /** Set if the value is all of a variable's text. */
  readonly variable?: Variable | undefined;
  /** Why the text could not be read. */
  readonly issue?: Issue | undefined;
}

export const isGroup = ({ type, structure }: ChainPlan): boolean =>
  type?.collection === 'keyed' || (!!structure && familyOf(structure.shape) === 'class');

const takes = (chain: ChainPlan, test: (chain: ChainPlan) => boolean): boolean =>
  chain.structure?.parts.name === 'union'
    ? chain.structure.parts.chains.some((alternative) => takes(alternative, test))
    : test(chain);

const isSequence = ({ type }: ChainPlan): boolean => type?.collection === 'sequence';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[\d.eE+-]+/g;

/** `JSON.parse` would round an integer that is too large, so it is given as text, as in a variable of its own. */
function readExactly(text: string): ReturnType<typeof readJson> {
  const reading = readJson(text);
  if (reading.issue) return reading;
  return readJson(text.replace(STRING_OR_NUMBER, (token) => (isUnsafeInteger(token) ? `"${token}"` : token)));
}

/** Reads a variable's text as JSON or as a comma-separated list, where the field takes more than a single value. */
export function offerOf(variable: Variable, rank: number, chain: ChainPlan): Offer {
  const offer = { rank, variable, label: [variable.name], value: variable.text };
  const text = variable.text.trim();
  const isList = takes(chain, isSequence);
  const isJson = text.startsWith('[') ? isList || isGroup(chain) : text.startsWith('{') && takes(chain, isGroup);
  if (isJson) {
    const { data, issue } = readExactly(text);
    return { ...offer, value: data, issue };
  }
  if (!text || !isSequence(chain)) return offer;
  const elements = text.replace(/,$/, '').split(',');
  return { ...offer, value: elements.map((element) => element.trim()) };
}

/** What these offers of objects have for a member, under the first of its keys. */
export const offersAt = (offers: readonly Offer[], keysIn: (offer: Offer) => readonly string[]): Offer[] =>
  offers.flatMap((offer) => {
    const { rank, label, value } = offer;
    const key = keysIn(offer).find((candidate) => getOwn(value as Dictionary, candidate) !== undefined);
    return key === undefined ? [] : { rank, label: [...label, key], value: (value as Dictionary)[key] };
  });
