import { allRules, isStructure, opened, type Rule } from '../properties/programs/program';
import type { Observation } from '../properties/programs/run';
import { hasCode, isStoredAs, mentions, namesClass, type Difference } from './difference';

const offersChoice = ({ is }: Rule) => is === 'anyOf' || is === 'when' || is === 'discriminated';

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
    [released.result, ...released.calls].some((seen) => seen?.includes('isAdmin: true')) &&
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
    const letters = (text = '') => [...text.replace(/\w+: undefined|[ ,]/g, '')].sort().join('');
    const unordered = ({ result, error, issues, calls }: Observation) =>
      JSON.stringify([
        result,
        letters(error),
        issues?.filter(({ code }) => code !== 'unknown_field'),
        letters(calls.filter((call) => !call.startsWith('set(')).join('')),
      ]);
    return step.route === 'validatePlain' && unordered(released) === unordered(today);
  },

  '@Type beside mapOf names the type of each value': ({ step, released }) =>
    step.route === 'validatePlain' && !!released.issues?.some(({ params }) => params === '{"expected":"map"}'),

  'an async call that ends early has got another distance with the fields after': ({ step, released, today }) =>
    !!step.isAsync &&
    (!!step.options.abortEarly || !!step.options.limits || !released.issues) &&
    released.error !== undefined &&
    released.error === today.error &&
    released.result === today.result,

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

  'a message names the cause': ({ released, today }) => {
    const placesOf = ({ issues }: Observation) => issues?.map(({ path, code }) => path + code).join();
    return placesOf(released) === placesOf(today) && !!today.issues?.some(({ params }) => params.includes('"cause"'));
  },

  'dump masks text that may be a secret, and asks its condition': ({ released, today, chains }) => {
    const masksIn = ({ result = '' }: Observation) => result.split('**********').length;
    const asksWhen = released.result === today.result && today.calls.some((call) => call.startsWith('when('));
    return (masksIn(today) > masksIn(released) || asksWhen) && chains.some((chain) => mentions(chain, 'isSecret'));
  },

  'dump with `as` writes no object whole where the rules name a class': ({ step, chains }) =>
    step.route === 'dumpAs' &&
    chains.some((chain) => namesClass(chain) && (mentions(chain, 'transform') || allRules(chain).some(offersChoice))),
};
