import type { ChainPlan } from '../../plan/chain-plan';
import type { Shape } from '../../rules/core/definition';
import type { Declared } from '../style';

// What each kind of structure means for writing. No other file of `dump` tells the kinds apart.

export type Collection = 'sequence' | 'keyed';

export interface Layout {
  /** The classes that it names. */
  readonly classes?: () => readonly Declared[];
  /** The chains of which the value itself must pass one. */
  readonly alternatives?: readonly ChainPlan[];
  readonly collection?: Collection;
  /** The chain of every element or value. */
  readonly element?: ChainPlan;
  /** The chains of the elements, one for each index. */
  readonly slots?: readonly ChainPlan[];
  /** The chain of keys that are written as values are. A record keeps its keys as they stand. */
  readonly keys?: ChainPlan;
}

export function layoutOf(shape: Shape<ChainPlan>): Layout {
  switch (shape.name) {
    case 'object':
      return { classes: () => [{ model: shape.model() }] };
    case 'tagged':
      return { classes: shape.arms };
    case 'union':
      return { alternatives: shape.chains };
    case 'list':
    case 'set':
      return { collection: 'sequence', element: shape.element };
    case 'tuple':
      return { collection: 'sequence', slots: shape.chains };
    case 'record':
      return { collection: 'keyed', element: shape.element };
    case 'map':
      return { collection: 'keyed', element: shape.element, keys: shape.keys };
  }
}

/** A plain object with any keys, which an object of a class could be taken for. */
export const isRecordLayout = ({ collection, keys }: Layout): boolean => collection === 'keyed' && !keys;
