import { planChain, type ChainPlan } from '../../plan/chain-plan';
import type { Shape, Test } from '../../rules/core/definition';
import { BYTES } from '../../rules/core/value-types';
import { once, type Class, type Dictionary } from '../../support/objects';
import type { Style } from '../style';
import { candidatesIn, type Candidate } from './candidates';
import { KnownWriters } from './known-writers';
import { chainNamesClass, holdsSecret, isClassReading, only, PLAINLY, readingsOf, withInner } from './readings';
import type { Reading, ReadingOf, Source } from './readings';

/** What holds for all the places in one field. */
export interface Surroundings {
  readonly style: Style;
  readonly field: string;
  /** The call has `as` and the field's rules name a class, so an object that they do not expect is refused. */
  readonly isGuarded: boolean;
  /** The classes and the transforms anywhere in the field's rules. */
  readonly classes: () => readonly Class[];
  readonly transforms: readonly Test[];
  /** Secrets of an outer place, whose value has not the shape that they were declared in. */
  readonly straySecrets: readonly ReadingOf<'secret'>[];
  /** In the result of a `serialize`: where each object of the field has come from. */
  readonly origins?: ReadonlyMap<unknown, { readonly place: Place; readonly owner: Dictionary | undefined }>;
}

type Collection = 'sequence' | 'keyed';

export const anything = /* @__PURE__ */ once(() => planChain([]));

const collectionOf = ({ name }: Shape<ChainPlan>): Collection | undefined =>
  name === 'record' || name === 'map' ? 'keyed' : name === 'object' || name === 'tagged' ? undefined : 'sequence';

/** Without a guard, a field holds what its transform gave, and only the secrets of the input still matter. */
const outlivesTransform = (reading: Reading): boolean => !reading.setting.isInput || holdsSecret(reading);

/** All that the rules say of one place in the output: a field, or an element or a value inside one. */
export class Place {
  readonly style: Style;
  readonly leaves: readonly ReadingOf<'leaf'>[];
  readonly structures: readonly ReadingOf<'structure'>[];
  /** The readings of this place, and of all the places inside it. */
  readonly inner: readonly Reading[];
  readonly namesClass: boolean;
  /** The secrets that a value here may be. */
  readonly secrets: readonly ReadingOf<'secret'>[];
  /** The chain of the value that is stored here, if only one describes it. */
  readonly soleChain: ChainPlan | undefined;
  /** The length of the longest tuple. */
  readonly slots: number;
  /** The keys by which its tagged unions choose. */
  readonly tagKeys: readonly string[];
  readonly known = new KnownWriters();
  readonly candidates: () => readonly Candidate[];
  private readonly readings: readonly Reading[];
  private readonly collections: readonly (Collection | undefined)[];
  private readonly elements: Place[] = [];

  constructor(
    private readonly sources: readonly Source[],
    readonly around: Surroundings,
  ) {
    const all = sources.flatMap(readingsOf);
    const readings = around.isGuarded ? all : all.filter(outlivesTransform);
    this.style = around.style;
    this.readings = readings;
    this.leaves = only('leaf', readings);
    this.structures = only('structure', readings);
    this.inner = withInner(readings).filter((reading) => around.isGuarded || outlivesTransform(reading));
    this.namesClass = this.inner.some(isClassReading);
    this.collections = this.structures.map(({ shape }) => collectionOf(shape));
    this.slots = Math.max(0, ...this.structures.map(({ shape }) => ('chains' in shape ? shape.chains.length : 0)));
    this.tagKeys = [...new Set(this.structures.flatMap(({ shape }) => (shape.name === 'tagged' ? shape.key : [])))];
    this.candidates = once(() => candidatesIn(readings));
    const [sole, another] = sources.filter(({ setting }) => !setting.isInput && !setting.isReserve);
    this.soleChain = sole && !another ? (sole.chain.transform?.output ?? sole.chain) : undefined;
    // Text where the rules expect none, as in the place of a list of secrets, is likely to be one.
    const expectsText = this.leaves.some(({ type, choices }) =>
      type ? type.test('') || type.name === BYTES.name : choices,
    );
    this.secrets = [...only('secret', readings), ...(expectsText ? [] : this.strays())];
  }

  /** Whether a structure describes the parts of such a collection. */
  describes(collection: Collection): boolean {
    return this.collections.includes(collection);
  }

  /** The place of an element of an array or a Set. */
  element(index: number): Place {
    const slot = index < this.slots ? index : this.slots;
    return (this.elements[slot] ??= this.part('sequence', (shape) =>
      'chains' in shape ? shape.chains[slot] : 'element' in shape ? shape.element : undefined,
    ));
  }

  /** The place of a value in a record or a Map. */
  readonly values = once(() => this.part('keyed', (shape) => ('keys' in shape ? shape.element : undefined)));

  readonly keys = once((): Place => {
    const sources = this.structures.flatMap(({ shape, setting }) =>
      shape.name === 'map' ? { chain: shape.keys, setting } : [],
    );
    return new Place(sources, { ...this.around, straySecrets: [] });
  });

  /** The same place, for a value that need not be what the rules expect. */
  readonly unguarded = once((): Place => new Place(this.sources, { ...this.around, isGuarded: false }));

  /** The place of content that is written whole. */
  readonly free = once((): Place => this.describedBy(anything(), this.freeStrays()));

  /** As `free`, for what is known to be no secret, or is to be revealed. */
  readonly open = once((): Place => this.describedBy(anything(), []));

  withOrigins(origins: Surroundings['origins']): Place {
    return new Place(this.sources, { ...this.around, origins });
  }

  /** The place of a value that only this chain describes. */
  describedBy(chain: ChainPlan, straySecrets: Surroundings['straySecrets']): Place {
    const isGuarded = this.around.isGuarded && chain !== anything();
    return new Place([{ chain, setting: PLAINLY }], { ...this.around, isGuarded, straySecrets });
  }

  /** Every secret at or inside this place, as one that any text may be. */
  strays(among = this.inner): ReadingOf<'secret'>[] {
    const own = only('secret', among).map((each) => ({ ...each, setting: { ...each.setting, isOptional: true } }));
    return [...this.around.straySecrets, ...own];
  }

  /** Content is free-form only if a transform has run, or a `when` is false, so until then it may hold their secrets. */
  private freeStrays(): ReadingOf<'secret'>[] {
    return this.strays(this.inner.filter(({ setting }) => setting.isInput || setting.conditions.length > 0));
  }

  private part(collection: Collection, chainIn: (shape: Shape<ChainPlan>) => ChainPlan | undefined): Place {
    // Free-form content is alike at every depth.
    if (this.sources.length === 1 && this.soleChain === anything() && !this.leaves[0]!.isDoubted) return this;
    const described = this.structures.flatMap(({ shape, setting }): Source | [] => {
      const chain = collectionOf(shape) === collection && chainIn(shape);
      return chain ? { chain, setting } : [];
    });
    const open = this.leaves.flatMap(({ type, choices, isDoubted, setting }): Source | [] => {
      const isOpen = type ? type.collection === collection : !choices;
      return isOpen ? { chain: anything(), setting: { ...setting, doubts: isDoubted ? 'all' : 'none' } } : [];
    });
    const isFreeForm = open.some(({ setting }) => setting.doubts === 'none');
    // Text where a tuple should hold a class may have slipped there from another slot.
    const isPlaced = described.length > 0 && !(this.slots > 0 && described.some(({ chain }) => chainNamesClass(chain)));
    const unplaced = isPlaced ? this.strays(this.readings) : this.strays();
    const straySecrets = isFreeForm && !isPlaced ? this.freeStrays() : unplaced;
    return new Place([...described, ...open], { ...this.around, straySecrets });
  }
}
