import { toCamel } from '../../../../lib/eager';
import * as formats from '../../../../lib/rules/formats';
import type { Context } from '../../read/context';
import { nameOf } from '../../support';
import { declaredOf, isOnly } from '../read/declared';
import { literal, optionsText, plain, textOf, type Rule, type Text } from '../read/parts';
import { initializerOf, UNKNOWN } from '../read/static-values';
import { objectIn, type Step } from './steps';

// The plain rules that stand for each of `classic`'s. A swap gives `undefined` for arguments that they have no word for.

interface Swapping {
  readonly args: readonly (Text | undefined)[];
  readonly message: Text | undefined;
  readonly context: Context;
  readonly quote: string;
}

type Swap = (swapping: Swapping) => Rule | Rule[] | undefined;
type Options = Record<string, Text | undefined>;

const call = (name: string, ...args: (Text | undefined)[]): Rule => ({
  ...plain(name, ...args),
  module: name in formats ? 'classvalid/formats' : 'classvalid',
});

const same =
  (name: string): Swap =>
  ({ args, message }) =>
    call(name, ...args, message);

/** A rule that has options takes its message among them. */
function withOptions(name: string, options: Options, message: Text | undefined): Rule {
  return call(name, optionsText(options) ? optionsText({ ...options, message }) : message);
}

/** For a rule whose arguments become options, under these names. */
const named =
  (name: string, ...keys: string[]): Swap =>
  ({ args, message }) =>
    args.slice(keys.length).some(Boolean)
      ? undefined
      : withOptions(name, Object.fromEntries(keys.map((key, index) => [key, args[index]])), message);

/** For a rule with an object of options. `adapt` is given them in camel case. */
const configured =
  (name: string, adapt: (options: Options) => Options | undefined = (options) => options): Swap =>
  ({ args: [given], message, context }) => {
    const properties = given ? objectIn(given)?.properties : [];
    if (!properties?.every((each) => nameOf(each) && initializerOf(each))) return undefined;
    const options = adapt(
      Object.fromEntries(properties.map((each) => [toCamel(nameOf(each)!), textOf(initializerOf(each)!, context)])),
    );
    return options && withOptions(name, options, message);
  };

const onlyIfNone = (rest: Options, options: Options = {}): Options | undefined =>
  Object.keys(rest).length === 0 ? options : undefined;

const versioned =
  (name: string): Swap =>
  ({ args: [version], message }) =>
    ['string', 'number', 'undefined'].includes(typeof version?.value)
      ? withOptions(
          name,
          { version: version && version.value !== 'all' ? literal(Number(version.value)) : undefined },
          message,
        )
      : undefined;

/** Our choices are primitives, and judge no absent value. */
function isListOfChoices({ node }: Text, context: Context): boolean {
  const { element } = declaredOf(node!, context);
  if (!element || /\b(null|undefined)\b/.test(context.checker.typeToString(context.checker.getTypeAtLocation(node!))))
    return false;
  // Members of a package's enum have no type that we know.
  return element.kinds.size > 0
    ? [...element.kinds].every((kind) => /^(string|number|boolean)$/.test(kind))
    : /^(Object\.(keys|values)\(|\[(\s*[\w$]+\.[\w$]+,?)+\s*\]$)/.test(node!.getText());
}

const choosing =
  (name: string): Swap =>
  ({ args: [list], message, context }) =>
    list && isListOfChoices(list, context) ? plain(name, list, message) : undefined;

const isPrimitive = (text: Text | undefined): text is Text =>
  ['string', 'number', 'boolean'].includes(typeof text?.value);

const isEnum: Swap = (swapping) => {
  const {
    args: [members],
    message,
    context,
  } = swapping;
  const declared = members && declaredOf(members.node!, context);
  if (!declared || isOnly(declared, 'list')) return choosing('isIn')(swapping);
  // Of a package's export, only the name tells an enum from a list.
  return declared.kinds.size > 0 || /(^|\.)\$?[A-Z]\w*[a-z]\w*$/.test(members.text)
    ? plain('isEnum', members, message)
    : undefined;
};

const isNumber: Swap = (swapping) => {
  let places: Text | undefined;
  const rule = configured('isNumber', ({ maxDecimalPlaces, allowNaN, allowInfinity, ...rest }) => {
    places = maxDecimalPlaces;
    return [allowNaN, allowInfinity].some((option) => option?.value) ? undefined : onlyIfNone(rest);
  })(swapping) as Rule | undefined;
  return rule && places ? [rule, plain('maxDecimals', places, swapping.message)] : rule;
};

const matches: Swap = ({ args: [pattern, flags], message }) => {
  const { value } = pattern ?? {};
  // `validator` ignores flags that come beside a RegExp.
  if (!flags || value instanceof RegExp) return plain('matchesRegex', pattern, message);
  const isWritten = typeof value === 'string' && typeof flags.value === 'string';
  const text = `new RegExp(${pattern!.text}, ${flags.text})`;
  return isWritten ? plain('matchesRegex', { text, value: new RegExp(value, flags.value) }, message) : undefined;
};

const dated =
  (name: string): Swap =>
  ({ args, message }) => [plain('isDateObject'), plain(name, ...args, message)];

const RENAMED = {
  isInt: 'isInteger',
  isDate: 'isDateObject',
  isArray: 'isList',
  isObject: 'isDict',
  min: 'minValue',
  max: 'maxValue',
  arrayMinSize: 'minItems',
  arrayMaxSize: 'maxItems',
  isRfc3339: 'isDateTime',
  isIso31661Alpha2: 'isCountryCode',
  isIso31661Alpha3: 'isCountryCodeAlpha3',
  isIso31661Numeric: 'isCountryCodeNumeric',
  isIso4217CurrencyCode: 'isCurrencyCode',
  isIso6391: 'isLanguageCode',
};
const UNCHANGED = 'isString isBoolean isInstance isPositive isNegative minLength maxLength contains isCreditCard';
const CONFIGURED = 'isBase64 isCurrency isDecimal isFqdn isIban isIso8601 isIssn isMacAddress isNumberString';

const SWAPS: Record<string, Swap | undefined> = {
  ...Object.fromEntries([...Object.keys(formats), ...UNCHANGED.split(' ')].map((name) => [name, same(name)])),
  ...Object.fromEntries(Object.entries(RENAMED).map(([from, to]) => [from, same(to)])),
  ...Object.fromEntries(CONFIGURED.split(' ').map((name) => [name, configured(name)])),
  isEnum,
  isNumber,
  matches,
  isIn: choosing('isIn'),
  isNotIn: choosing('isNotIn'),
  arrayContains: choosing('containsItems'),
  equals: ({ args: [other], message }) => (isPrimitive(other) ? plain('equals', other, message) : undefined),
  notEquals: ({ args: [other], message }) =>
    isPrimitive(other) ? plain('not', plain('equals', other), message) : undefined,
  isEmpty: ({ message, quote }) => plain('equals', literal('', quote), message),
  notContains: ({ args: [part], message }) => [plain('isString'), plain('not', plain('contains', part), message)],
  isDivisibleBy: ({ args: [step], message }) =>
    Number.isInteger(step?.value) ? plain('multipleOf', step, message) : undefined,
  minDate: dated('minDate'),
  maxDate: dated('maxDate'),
  isNotEmptyObject: ({ args: [options], message }) =>
    Object(options?.value).nullable === false || options?.value === UNKNOWN
      ? undefined
      : [plain('isDict'), plain('isNotEmpty', message)],
  arrayNotEmpty: ({ message }) => plain('minItems', literal(1), message),
  arrayUnique: ({ args: [key], message }) => plain('uniqueItems', key, key ? message : optionsText({ message })),
  length: ({ args: [min, max], message }) =>
    max ? plain('lengthBetween', min, max, message) : plain('minLength', min, message),
  isEmail: configured('isEmail', onlyIfNone),
  isUrl: configured(
    'isUrl',
    ({ protocols, requireTld = literal(true), requireProtocol, requireValidProtocol, ...rest }) =>
      [requireProtocol, requireValidProtocol].some((option) => option?.value === false)
        ? undefined
        : onlyIfNone(rest, { protocols, requireTld: requireTld.value === false ? undefined : requireTld }),
  ),
  isStrongPassword: configured('isStrongPassword', ({ minNumbers, ...rest }) => ({ ...rest, minDigits: minNumbers })),
  isDateString: configured('isIso8601'),
  isUuid: versioned('isUuid'),
  isIp: versioned('isIp'),
  isIsbn: versioned('isIsbn'),
  isAlpha: named('isAlpha', 'locale'),
  isAlphanumeric: named('isAlphanumeric', 'locale'),
  isByteLength: named('isByteLength', 'min', 'max'),
  isMobilePhone: named('isMobilePhone', 'locale'),
  isRgbColor: named('isRgbColor', 'includePercentValues'),
  isTaxId: ({ args: [locale], message, quote }) => call('isTaxId', locale ?? literal('en-US', quote), message),
  isPhoneNumber: ({ args: [region], message }) =>
    call('isPhoneNumber', region, region ? message : optionsText({ message })),
};

export function swapped(
  { name, args }: Step,
  message: Text | undefined,
  context: Context,
  quote: string,
): Rule[] | undefined {
  const given = args.map((each) => (each.value === undefined || each.value === null ? undefined : each));
  const rules = SWAPS[name]?.({ args: name === 'equals' ? args : given, message, context, quote });
  return rules && [rules].flat();
}
