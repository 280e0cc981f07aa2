import ts from 'typescript';
import { classesOf, hasUses, type Dto } from '../read/classes';
import type { Context } from '../read/context';
import { lineageOf, type Lineage, type Shape } from '../read/lineage';
import { referencesOf, type Reference } from '../read/references';
import { typeDecoratorOf } from '../write/nested';
import { builtElsewhere } from './read/built-elsewhere';
import { familiesIn, type Family } from './read/families';
import { classicFieldOf, isClassic, type ClassicField } from './read/fields';
import { rulesIn } from './read/parts';
import { nativeChainOf } from './rewrite/chain';
import { isPassword, mayHoldText, type Rewrite } from './rewrite/field';
import { withCasts } from './rewrite/fit';
import { mappedTypesOf, type MappedType } from './rewrite/mapped-types';
import { nestingOf, type Nesting } from './rewrite/nesting';
import { obstacleIn } from './set-up/options';
import { setUpsOf, withoutPipe, type SetUp } from './set-up/pipes';
import { ownReason, reasonsFor } from './staying';

/** What `--native` makes of an application whose classes have moved to `classvalid/classic`. */
export interface Plan {
  readonly context: Context;
  readonly lineage: Lineage;
  readonly references: readonly Reference[];
  /** Those that are rewritten. */
  readonly families: readonly Family[];
  readonly rewrites: readonly Rewrite[];
  readonly mappedTypes: readonly MappedType[];
  readonly staying: readonly { readonly dto: Dto; readonly reason: string }[];
  /** Those of the applications that the given paths belong to. */
  readonly setUps: readonly SetUp[];
  setUpsFor(node: ts.Node): readonly SetUp[];
}

/** The calls and pipes that trim unless a field tells them not to. */
const TRIMMING =
  /^(safeParse|parse|validatePlain|validateRequest|schemaOf|ValidatedPipe|ValidatedModel|ValidateArgs|loadSettings|classvalid)/;

export function planOf(context: Context, trims: boolean): Plan {
  const references = referencesOf(context);
  const lineage = lineageOf(classesOf(context), references, context);
  const familyOf = familiesIn(lineage);
  const allSetUps = setUpsOf(references, trims, context);
  const unpiped = withoutPipe(trims);
  function setUpsFor(node: ts.Node): SetUp[] {
    const own = allSetUps.filter((setUp) => context.loadedWith(setUp.node!.getSourceFile()).has(node.getSourceFile()));
    // A class that nothing imports yet will be used by the one application there is.
    return own.length > 0 ? own : allSetUps.length === 1 ? allSetUps : [unpiped];
  }

  const candidates = [...new Set(familyOf.values())]
    .map((family) => ({
      family,
      fields: family.dtos
        .flatMap((dto) => dto.fields.filter(isClassic))
        .map((field) => classicFieldOf(field, family.dtos, context))
        .map((field) => ({ field, nesting: nestingOf(field, lineage, context) })),
    }))
    .filter(({ fields }) => fields.length > 0);
  const reasons = reasonsFor(candidates, familyOf, (candidate) => ownReason(candidate, setUpsFor, context));
  const moving = candidates.filter(({ family }) => !reasons.has(family));
  const isNative = (shape: Shape): boolean => {
    const family = familyOf.get(shape);
    return !!family && !reasons.has(family) && !family.dtos.some((dto) => dto.fields.some(hasUses));
  };
  const keepsNested = ({ dto }: Shape): boolean =>
    moving.some(({ fields }) => fields.some(({ field }) => field.keepsNested && field.owner === dto));
  // Until the module is there, `ClassicPipe` builds every class.
  const isPiped = ({ node }: Shape): boolean => setUpsFor(node).some((setUp) => setUp.state === 'manual' && setUp.node);
  const elsewhere = new Set([
    ...builtElsewhere(lineage, (shape) => isNative(shape) && !keepsNested(shape), context),
    ...[...familyOf.keys()].filter(isPiped),
  ]);
  const trimsElsewhere = references.some(({ origin }) => origin.package === 'classvalid' && TRIMMING.test(origin.name));

  function rewriteOf(field: ClassicField, nesting: Nesting | undefined): Rewrite {
    const setUps = setUpsFor(field.node);
    const quote = field.node.getSourceFile().statements.find(ts.isImportDeclaration)!.moduleSpecifier.getText()[0]!;
    const rules = nativeChainOf({ field, nesting, context, quote });
    const chain = withCasts(rules, field, nesting?.held?.shape.node, context);
    const isBuiltElsewhere = elsewhere.has(lineage.shapeOf(field.owner.node)!);
    const needsType =
      isBuiltElsewhere ||
      field.namesakes.length > 1 ||
      field.transformers.has('Transform') ||
      !(nesting?.held || rulesIn(chain).some(({ name }) => name === 'isDict'));
    const isPinned =
      isPassword(chain, field) || (!trims && (trimsElsewhere || setUps.some(({ after }) => after.trims)));
    return {
      field,
      chain,
      nesting,
      isBuiltElsewhere,
      droppedType: nesting && !needsType ? typeDecoratorOf(field, context) : undefined,
      keepsSpaces: isPinned && mayHoldText(chain, field),
    };
  }

  const rewritten = moving.map(({ family, fields }) => ({
    family,
    rewrites: fields.map(({ field, nesting }) => rewriteOf(field, nesting as Nesting | undefined)),
  }));
  const rewrites = rewritten.flatMap((each) => each.rewrites);
  const isGiven = (node: ts.Node | undefined): boolean => !!node && !context.lockOn(node.getSourceFile());
  return {
    context,
    lineage,
    references,
    families: moving.map(({ family }) => family),
    rewrites,
    mappedTypes: rewritten.flatMap((each) => mappedTypesOf(each.family, each.rewrites, elsewhere, context)),
    staying: [...reasons].flatMap(([{ dtos }, reason]) =>
      dtos.filter((dto) => dto.fields.some(isClassic) && isGiven(dto.node)).map((dto) => ({ dto, reason })),
    ),
    setUps: [
      ...new Set([
        ...allSetUps.filter(
          ({ node, options, state }) => state === 'editable' && isGiven(node) && !obstacleIn(options),
        ),
        ...rewrites.flatMap(({ field }) => setUpsFor(field.node)).filter(({ node }) => node || allSetUps.length === 0),
      ]),
    ],
    setUpsFor,
  };
}
