import type { ChainPlan } from '../../plan/chain-plan';
import type { Test } from '../../rules/core/definition';
import { FILE } from '../../rules/core/files';
import { tagKeysIn } from '../../rules/core/shape';
import { BYTES } from '../../rules/core/value-types';
import { once, type Class, type Dictionary } from '../../support/objects';
import type { Style } from '../style';
import { candidatesIn, type Candidate } from './candidates';
import { encodersIn, type Encoder } from './codecs';
import { anything, formsOf, formsOfPart, wantsScalarFor } from './forms';
import { KnownWriters } from './known-writers';
import { chainNamesClass, holdsSecret, isClass, only, PLAINLY, possibilitiesOf, withInner } from './possibilities';
import type { Possibility, PossibilityOf, Source } from './possibilities';
import type { Collection, Layout } from './shapes';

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
  readonly outerSecrets: readonly PossibilityOf<'secret'>[];
  /** In the result of a `serialize`: where each object of the field has come from. */
  readonly origins?: ReadonlyMap<unknown, { readonly place: Place; readonly owner: Dictionary | undefined }>;
}

/** Without a guard, a field holds what its transform gave, and only the secrets of the input still matter. */
const outlivesTransform = (possibility: Possibility): boolean =>
  !possibility.setting.isInput || holdsSecret(possibility);

/** All that the rules say of one place in the output: a field, or an element or a value inside one. */
export class Place {
  readonly style: Style;
  readonly leaves: readonly PossibilityOf<'leaf'>[];
  readonly structures: readonly PossibilityOf<'structure'>[];
  /** The possibilities of this place, and of all the places inside it. */
  readonly inner: readonly Possibility[];
  readonly namesClass: boolean;
  readonly takesFile: boolean;
  /** The secrets that a value here may be. */
  readonly secrets: readonly PossibilityOf<'secret'>[];
  /** The chain of the value that is stored here, if only one describes it. */
  readonly soleChain: ChainPlan | undefined;
  /** The length of the longest tuple. */
  readonly slots: number;
  /** The keys by which its tagged unions choose. */
  readonly tagKeys: readonly string[];
  /** The kinds of object that stand where a scalar is declared, if they stand here. */
  readonly wantsScalar: Readonly<Record<Collection, boolean>>;
  readonly encoders: readonly Encoder[];
  readonly known = new KnownWriters();
  readonly candidates: () => readonly Candidate[];
  private readonly possibilities: readonly Possibility[];
  private readonly collections: readonly (Collection | undefined)[];
  private readonly elements: Place[] = [];

  constructor(
    private readonly sources: readonly Source[],
    readonly around: Surroundings,
    readonly forms: readonly ChainPlan[] = sources.flatMap(({ chain }) => formsOf(chain)),
  ) {
    const all = sources.flatMap(possibilitiesOf);
    const possibilities = around.isGuarded ? all : all.filter(outlivesTransform);
    this.style = around.style;
    this.possibilities = possibilities;
    this.leaves = only('leaf', possibilities);
    this.structures = only('structure', possibilities);
    this.inner = withInner(possibilities).filter((possibility) => around.isGuarded || outlivesTransform(possibility));
    this.namesClass = this.inner.some(isClass);
    this.takesFile = this.leaves.some(({ type }) => type?.name === FILE.name);
    this.collections = this.structures.map(({ layout }) => layout.collection);
    this.slots = Math.max(0, ...this.structures.map(({ layout }) => layout.slots?.length ?? 0));
    this.tagKeys = [...new Set(this.structures.flatMap(({ shape }) => tagKeysIn(shape)))];
    // A guard refuses all that the rules do not expect, and needs no help.
    const wantsScalar = (collection: Collection): boolean =>
      !around.isGuarded && wantsScalarFor(forms, collection) && !this.describes(collection);
    this.wantsScalar = {
      sequence: wantsScalar('sequence'),
      keyed: wantsScalar('keyed') && !possibilities.some(isClass),
    };
    this.encoders = encodersIn(possibilities, forms);
    this.candidates = once(() => candidatesIn(possibilities));
    const [sole, another] = sources.filter(({ setting }) => !setting.isInput && !setting.isReserve);
    this.soleChain = sole && !another ? (sole.chain.transform?.output ?? sole.chain) : undefined;
    // Text where the rules expect none, as in the place of a list of secrets, is likely to be one.
    const expectsText = this.leaves.some(({ type, choices }) =>
      type ? type.test('') || type.name === BYTES.name : choices,
    );
    this.secrets = [...only('secret', possibilities), ...(expectsText ? [] : this.possibleSecrets())];
  }

  /** Whether a structure describes the parts of such a collection. */
  describes(collection: Collection): boolean {
    return this.collections.includes(collection);
  }

  /** The place of an element of an array or a Set. */
  element(index: number): Place {
    const slot = index < this.slots ? index : this.slots;
    return (this.elements[slot] ??= this.part('sequence', ({ slots, element }) => slots?.[slot] ?? element));
  }

  /** The place of a value in a record or a Map. */
  readonly values = once(() => this.part('keyed', ({ element }) => element));

  readonly keys = once((): Place => {
    const sources = this.structures.flatMap(({ layout, setting }) =>
      layout.keys ? { chain: layout.keys, setting } : [],
    );
    return new Place(sources, { ...this.around, outerSecrets: [] });
  });

  /** The same place, for a value that need not be what the rules expect. */
  readonly unguarded = once((): Place => new Place(this.sources, { ...this.around, isGuarded: false }, this.forms));

  /** The place of content that is written whole. */
  readonly free = once((): Place => this.describedBy(anything(), this.secretsOfFreeForm()));

  /** As `free`, for what is known to be no secret, or is to be revealed. */
  readonly open = once((): Place => this.describedBy(anything(), []));

  withOrigins(origins: Surroundings['origins']): Place {
    return new Place(this.sources, { ...this.around, origins }, this.forms);
  }

  /** The place of a value that only this chain describes. */
  describedBy(chain: ChainPlan, outerSecrets: Surroundings['outerSecrets']): Place {
    const isGuarded = this.around.isGuarded && chain !== anything();
    return new Place([{ chain, setting: PLAINLY }], { ...this.around, isGuarded, outerSecrets });
  }

  /** Every secret at or inside this place, as one that any text may be. */
  possibleSecrets(among = this.inner): PossibilityOf<'secret'>[] {
    const own = only('secret', among).map((each) => ({ ...each, setting: { ...each.setting, isOptional: true } }));
    return [...this.around.outerSecrets, ...own];
  }

  /** Content is free-form only if a transform has run, or a `when` is false, so until then it may hold their secrets. */
  private secretsOfFreeForm(): PossibilityOf<'secret'>[] {
    return this.possibleSecrets(this.inner.filter(({ setting }) => setting.isInput || setting.conditions.length > 0));
  }

  private part(collection: Collection, chainIn: (layout: Layout) => ChainPlan | undefined): Place {
    // Free-form content is alike at every depth.
    if (this.sources.length === 1 && this.soleChain === anything() && !this.leaves[0]!.isOverruled) return this;
    const described = this.structures.flatMap(({ layout, setting }): Source | [] => {
      const chain = layout.collection === collection && chainIn(layout);
      return chain ? { chain, setting } : [];
    });
    const open = this.leaves.flatMap(({ type, choices, isOverruled, setting }): Source | [] => {
      const isOpen = type ? type.collection === collection : !choices;
      return isOpen ? { chain: anything(), setting: { ...setting, overruled: isOverruled ? 'all' : 'none' } } : [];
    });
    const isFreeForm = open.some(({ setting }) => setting.overruled === 'none');
    // Text where a tuple should hold a class may have slipped there from another slot.
    const isPlaced = described.length > 0 && !(this.slots > 0 && described.some(({ chain }) => chainNamesClass(chain)));
    const unplaced = isPlaced ? this.possibleSecrets(this.possibilities) : this.possibleSecrets();
    const outerSecrets = isFreeForm && !isPlaced ? this.secretsOfFreeForm() : unplaced;
    return new Place(
      [...described, ...open],
      { ...this.around, outerSecrets },
      formsOfPart(this.forms, collection, chainIn),
    );
  }
}
