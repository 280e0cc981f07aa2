import { allRules, isStructure, opened, type Rule } from '../properties/programs/program';
import type { Observation } from '../properties/programs/run';
import { hasCode, isStoredAs, mentions, namesClass, type Difference } from './difference';

const offersChoice = ({ is }: Rule) => is === 'anyOf' || is === 'when' || is === 'discriminated';

/** Text with no regard to the order of keys, or to those that hold nothing. */
const letters = (text = '') => [...text.replace(/\w+: undefined|[ ,]/g, '')].sort().join('');

const isSet = (call: string) => call.startsWith('set(');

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

  "a setter's throw waits for the rules, whose issue comes first": (difference) =>
    !!difference.released.error?.includes('Thrown by the setter') ||
    (isStoredAs(difference, /throwingSetter/) && hasCode(difference.released, 'transform')),

  "extra: 'allow' spares the class's own state": ({ released, today }) =>
    [released.result, ...released.calls].some((seen) => /isAdmin: (?!false)/.test(seen ?? '')) &&
    [today.result, ...today.calls].some((seen) => seen?.includes('isAdmin: false')),

  'an instance that is given as input is read by its declared fields': (difference) =>
    isStoredAs(difference, /accessor|Setter|hidden/) && /h\.(parsed|holding)/.test(difference.call),

  'validatePlain holds to the limits only what it reads, as parse does': ({ step, released }) =>
    step.route === 'validatePlain' && (hasCode(released, 'too_deep') || hasCode(released, 'too_large')),

  'validatePlain reads in one pass, so a setter runs once and keys stay as they were sent': ({
    step,
    released,
    today,
  }) => {
    const unordered = ({ result, error, issues, calls }: Observation) =>
      JSON.stringify([
        result,
        letters(error),
        issues?.filter(({ code }) => code !== 'unknown_field'),
        letters(calls.filter((call) => !isSet(call)).join('')),
      ]);
    return step.route === 'validatePlain' && unordered(released) === unordered(today);
  },

  'validatePlain runs a @Transform once, changes no object that it is shown, and converts nothing that it refuses': ({
    step,
    released,
    today,
  }) => {
    if (step.route !== 'validatePlain' || released.result !== today.result || released.error !== today.error)
      return false;
    const isTransform = (call: string) => call.startsWith('@Transform(');
    const keyOf = (call: string) => /, "(\w+)", /.exec(call)?.[1];
    const keysIn = ({ calls }: Observation) => new Set(calls.filter(isTransform).map(keyOf));
    const others = ({ calls }: Observation) =>
      letters(calls.filter((call) => !isTransform(call) && !isSet(call)).join(''));
    return others(released) === others(today) && (!!today.issues || keysIn(released).size === keysIn(today).size);
  },

  'validatePlain goes on to the other issues of an object in which a @Transform threw': ({ step, released, today }) =>
    step.route === 'validatePlain' && hasCode(released, 'transform') && hasCode(today, 'transform'),

  "a discriminator's issue is that of the rules, whatever the field's design:type": ({ step, released, today }) =>
    step.route === 'validatePlain' && hasCode(released, 'type') && hasCode(today, 'discriminated'),

  'validatePlain reports an issue at the alias that was sent': ({ step, released, today }) =>
    step.route === 'validatePlain' &&
    !!today.error?.includes('_2') &&
    released.error?.replaceAll('_1', '_2') === today.error.replaceAll('_1', '_2'),

  '@Type beside mapOf names the type of each value': ({ step, released }) =>
    step.route === 'validatePlain' && !!released.issues?.some(({ params }) => params === '{"expected":"map"}'),

  'an async call that ends early has got another distance with the fields after': ({ step, released, today }) =>
    !!step.isAsync &&
    (!!step.options.abortEarly || !!step.options.limits || !released.issues) &&
    released.error !== undefined &&
    released.error === today.error &&
    released.result === today.result,

  'an async call finishes an object as soon as its own rules have': ({ step, released, today }) => {
    const unsealed = ({ calls }: Observation) => letters(calls.join('').replace(/frozen |\(\w+\): undefined/g, ''));
    const isSame = released.result === today.result && released.error === today.error;
    // With one rule at a time, what a rule sees of the others depends on whose turn has come.
    return !!step.isAsync && isSame && (!!step.options.concurrency || unsealed(released) === unsealed(today));
  },

  'an instance of a foreign class equals no plain object': ({ call, released }) =>
    call.includes('h.foreign') && hasCode(released, 'unique_items'),

  'dump applies no rule of a `when` that is false': ({ released, today, chains }) =>
    /\*{10}|tag: /.test(released.result ?? '') &&
    released.error === today.error &&
    allRules(chains.flat()).some((rule) => rule.is === 'when' && (namesClass([rule]) || mentions([rule], 'isSecret'))),

  'the error for an async model names the call to use': ({ released, today }) =>
    [released, today].every(({ error }) => /^TypeError: .* is async/.test(`${error}`)),

  "'12.000' is no integer, invisible text is blank, and a pasted number passes": ({ call }) =>
    /"12\.000"|\u200b|\u00a0/.test(call),

  'the JSON Schema of a phone number takes a pasted one': ({ call, chains }) =>
    call.includes('toJsonSchema') && chains.some((chain) => mentions(chain, 'isPhone')),

  'a JSON Schema has no needless allOf': ({ call, released }) =>
    call.includes('toJsonSchema') && !!released.result?.includes('allOf'),

  'a change to a model is held against the rules that it may break': ({ step, released, today }) => {
    if (step.route !== 'update' && step.route !== 'assign') return false;
    const callsMore = today.calls.length > released.calls.length && today.result === released.result;
    return callsMore || (!released.error && !!today.issues);
  },

  'an update with partial: true keeps a valid model whole': ({ step, call }) =>
    step.route === 'update' && /update(Async)?\(.*partial: true/.test(call),

  'a frozen model names its class, and freezes its accessors': ({ step, classes, today }) =>
    step.route === 'assign' && classes.some(({ config }) => config.frozen) && /is frozen/.test(today.error ?? ''),

  'an instance is compared, copied and frozen by its declared fields': (difference) => {
    const { classes, chains, released, today } = difference;
    const isCompared = chains.some((chain) =>
      ['uniqueItems', 'sameAs', 'differentFrom'].some((name) => mentions(chain, name)),
    );
    const isTouched = isCompared || classes.some(({ config, isValidatedModel }) => config.frozen || isValidatedModel);
    return isStoredAs(difference, /hidden|accessor|Setter/) && isTouched && released.result !== today.result;
  },

  'a model leaves a non-enumerable field as it is': (difference) =>
    isStoredAs(difference, /hidden/) &&
    difference.classes.some(({ isValidatedModel }) => isValidatedModel) &&
    difference.released.error === difference.today.error,

  'serialize is given a Secret for text that may be one': ({ released, today }) =>
    [today, released].map(({ calls }) => calls.some((call) => call.startsWith('serialize(Secret('))).join() ===
    'true,false',

  'a message names the cause': ({ released, today }) => {
    const placesOf = ({ issues }: Observation) => issues?.map(({ path, code }) => path + code).join();
    return placesOf(released) === placesOf(today) && !!today.issues?.some(({ params }) => params.includes('"cause"'));
  },

  'dump masks text that may be a secret, and asks its condition': ({ released, today, chains }) => {
    const masksIn = ({ result = '' }: Observation) => result.split('**********').length;
    const asksWhen = released.result === today.result && today.calls.some((call) => call.startsWith('when('));
    return (masksIn(today) > masksIn(released) || asksWhen) && chains.some((chain) => mentions(chain, 'isSecret'));
  },

  'dump with `as` refuses an object of a shape that the rules do not expect': ({ step, released, today }) =>
    step.route === 'dumpAs' && !released.error && /should hold an object|a shape that its rules/.test(`${today.error}`),

  'dump with `as` writes no object whole where the rules name a class': ({ step, chains }) =>
    step.route === 'dumpAs' &&
    chains.some((chain) => namesClass(chain) && (mentions(chain, 'transform') || allRules(chain).some(offersChoice))),
};
