import type { Message } from '../../errors/messages';
import type { Class } from '../../support/objects';

// Each kind of structure is stated here, once. Other files ask these functions, or switch over `shape.name` with no
// default, so that the compiler lists every place that a new kind must reach.

/** A tag that leads to a class. That of a fallback has no `value`, and is any but the `known` ones. */
export interface Pin {
  readonly key: string;
  readonly value?: string | undefined;
  readonly known?: readonly string[] | undefined;
}

/** A class of a tagged union, with the tags that lead to it, the outermost first. */
export interface Arm {
  readonly model: Class;
  readonly pins: readonly Pin[];
}

export interface TaggedShape {
  readonly name: 'tagged';
  readonly key: string;
  /** By tag: a class, or a union that chooses by another key. */
  readonly members: ReadonlyMap<string, () => Class | TaggedShape>;
  readonly fallback: (() => Class) | undefined;
  /** Every class that it leads to, through inner unions too. A fallback comes after the members beside it. */
  readonly arms: () => readonly Arm[];
  /** For an unknown tag, where this union stands inside another. */
  readonly message: Message | undefined;
}

/** The parts of a structure. In a definition each chain is a list of rules, and in a plan it is planned. */
export type Shape<Chain> =
  | { readonly name: 'object'; readonly model: () => Class }
  | TaggedShape
  | { readonly name: 'list' | 'set'; readonly element: Chain }
  | { readonly name: 'record' | 'map'; readonly element: Chain; readonly keys: Chain }
  | { readonly name: 'tuple' | 'union'; readonly chains: readonly Chain[] };

export type ShapeName = Shape<unknown>['name'];

export type ShapeOf<Name extends ShapeName, Chain> = Shape<Chain> & { readonly name: Name };

/** What input looks like to a structure. No value passes two families, but a union may stand beside any. */
export type Family = 'class' | 'sequence' | 'keyed' | 'union';

/** `factory` is the function that a user calls. */
export const STRUCTURES: Readonly<Record<ShapeName, { readonly factory: string; readonly family: Family }>> = {
  object: { factory: 'nested', family: 'class' },
  tagged: { factory: 'discriminated', family: 'class' },
  list: { factory: 'each', family: 'sequence' },
  set: { factory: 'setOf', family: 'sequence' },
  tuple: { factory: 'tupleOf', family: 'sequence' },
  record: { factory: 'recordOf', family: 'keyed' },
  map: { factory: 'mapOf', family: 'keyed' },
  union: { factory: 'anyOf', family: 'union' },
};

export const familyOf = ({ name }: Shape<unknown>): Family => STRUCTURES[name].family;

/** What a chain judges: every element, every key, one position of a tuple, or the structure's own value. */
export type Role = 'element' | 'keys' | 'position' | 'alternative';

/** The same shape with other chains. `index` counts the positions of a tuple, or the alternatives of a union. */
export function mapChains<From, To>(
  shape: Shape<From>,
  change: (chain: From, role: Role, index: number) => To,
): Shape<To> {
  switch (shape.name) {
    case 'object':
    case 'tagged':
      return shape;
    case 'list':
    case 'set':
      return { ...shape, element: change(shape.element, 'element', 0) };
    case 'record':
    case 'map':
      return { ...shape, keys: change(shape.keys, 'keys', 0), element: change(shape.element, 'element', 0) };
    case 'tuple':
      return { ...shape, chains: shape.chains.map((chain, index) => change(chain, 'position', index)) };
    case 'union':
      return { ...shape, chains: shape.chains.map((chain, index) => change(chain, 'alternative', index)) };
  }
}

/** The shape's chains: all of them, or those with one role. */
export function chainsIn<Chain>(shape: Shape<Chain> | undefined, only?: Role): Chain[] {
  const chains: Chain[] = [];
  if (shape) mapChains(shape, (chain, role) => (only ?? role) === role && chains.push(chain));
  return chains;
}

/** The one chain that every element passes, if the shape has one. */
export const elementIn = <Chain>(shape: Shape<Chain> | undefined): Chain | undefined => chainsIn(shape, 'element')[0];

/** The classes that the shape itself names. */
export function classesIn(shape: Shape<unknown>): Class[] {
  switch (shape.name) {
    case 'object':
      return [shape.model()];
    case 'tagged':
      return shape.arms().map(({ model }) => model);
    case 'list':
    case 'set':
    case 'tuple':
    case 'record':
    case 'map':
    case 'union':
      return [];
  }
}

/** The keys by which the shape itself chooses a class. */
export const tagKeysIn = (shape: Shape<unknown> | undefined): string[] =>
  shape?.name === 'tagged' ? [...new Set(shape.arms().flatMap(({ pins }) => pins.map(({ key }) => key)))] : [];
