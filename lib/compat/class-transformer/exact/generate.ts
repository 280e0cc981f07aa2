import type { ClassTransformOptions } from 'class-transformer';
import { code, compile, type Code } from '../../../codegen/code';
import { readDesignType } from '../../../metadata/storage';
import type { Dictionary } from '../../../support/objects';
import { PLAIN_TO_CLASS } from '../library';
import { isDiscriminating, putTag, typeOfInput } from './discriminator';
import type { KeyPlan, ObjectPlan } from './plan';
import type { Setting } from './setting';

export type ConvertObject = (source: object, options: ClassTransformOptions) => unknown;

/** @param declared The `design:type` of a property that has a `@Type`. */
export type ConvertPart = (
  value: unknown,
  type: unknown,
  options: ClassTransformOptions,
  declared: unknown,
  sent: unknown,
) => unknown;

/** As `KeyPlan`, for a key that may be known only at run time. */
interface Emitted extends Omit<KeyPlan, 'key' | 'resultKey'> {
  readonly key: string | Code;
  readonly resultKey: string | Code;
}

const KEY = code`key`;

const lacksSetter = (prototype: object | undefined, key: string): boolean => {
  const descriptor = prototype && Object.getOwnPropertyDescriptor(prototype, key);
  return !!descriptor && !descriptor.set;
};

/** Input overwrites no method, and no getter of the class itself. */
const isTaken = (made: Dictionary, key: string): boolean =>
  !!made.constructor.prototype && (lacksSetter(made.constructor.prototype, key) || made[key] instanceof Function);

function withExposed(keys: string[], exposed: readonly string[]): string[] {
  for (const key of exposed) if (!keys.includes(key)) keys.push(key);
  return keys;
}

/** Sets `type`. The function of a `@Type` is asked each time, since it may look at the data. */
function emitType({ typing, property, implicitType }: Emitted, isInput: boolean): Code {
  if (!typing) return code`type = ${implicitType ?? code`undefined`};`;
  const help = code`{ newObject: made, object: source, property: ${property} }`;
  const chosen = isInput
    ? code`${typeOfInput}(${typing}, value, type)`
    : code`value ? ${putTag}(${typing}, value) : undefined`;
  return code`type = ${typing}.${typing.typeFunction === undefined ? code`reflectedType` : code`typeFunction(${help})`};
    ${isDiscriminating(typing) && code`type = sent instanceof Array ? ${typing} : ${chosen};`}`;
}

function emitKey(plan: Emitted, { model }: ObjectPlan, { direction }: Setting, convert: ConvertPart): Code {
  const { key, resultKey, property, typing, implicitType } = plan;
  const transforms = (value: Code): Code[] =>
    plan.transforms.map(
      (transform) =>
        code`${value} = ${transform}.transformFn({ value: ${value}, key: ${property}, obj: source, type: ${direction}, options });`,
    );
  const conversion = code`${!typing && !implicitType && code`if (typeof value === 'object')`}
    value = ${convert}(value, type, options, ${typing ? code`${typing}.reflectedType` : code`undefined`}, untransformed);`;
  const store = code`if (value !== undefined || options.exposeUnsetFields) made[${resultKey}] = value;`;
  if (direction !== PLAIN_TO_CLASS) {
    return code`sent = source[${key}];
      value = untransformed = sent instanceof Function ? source[${key}]() : sent;
      ${emitType(plan, false)}
      ${plan.transforms.length > 0 && code`${transforms(code`sent`)} if (sent !== source[${key}]) value = sent;`}
      ${conversion} ${store}`;
  }
  const isFree = typeof resultKey === 'string' && !lacksSetter((model ?? Object).prototype, resultKey);
  return code`value = untransformed = sent = source[${key}];
    ${emitType(plan, true)}
    if (${isFree && code`isUsual ? made[${resultKey}] instanceof Function :`} ${isTaken}(made, ${resultKey})) break;
    if (value === undefined && options.exposeDefaultValues) value = made[${resultKey}];
    else { ${conversion} ${transforms(code`value`)} }
    ${store}`;
}

/** The keys are read in the order of the source, which is therefore that of the result and of the user's functions. */
export function generateObject(plan: ObjectPlan, setting: Setting, convert: ConvertPart): ConvertObject {
  const { model, exposed, readsOwnKeys, planned, skipped } = plan;
  const { excludePrefixes = [], enableImplicitConversion } = setting.options;
  const isInput = setting.direction === PLAIN_TO_CLASS;
  const implicitType =
    isInput && model && enableImplicitConversion ? code`${readDesignType}(${model}, key)` : undefined;
  const other: Emitted = { key: KEY, resultKey: KEY, property: '', typing: undefined, implicitType, transforms: [] };
  const listed = code`${plan}.exposed`;
  const ownKeys = exposed.length > 0 ? code`${withExposed}(Object.keys(source), ${listed})` : code`Object.keys(source)`;
  return compile(code`function (source, options) {
    const keys = ${readsOwnKeys ? ownKeys : listed}, made = ${isInput && model ? code`new ${model}()` : code`{}`};
    const isUsual = made.constructor === ${model ?? Object};
    let sent, untransformed, value, type;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      switch (key) {
        ${planned.map((each) => code`case ${each.key}: ${emitKey(each, plan, setting, convert)} break;`)}
        ${skipped.map((key) => code`case ${key}:`)} break;
        default:
          ${excludePrefixes.map((prefix) => code`if (key.startsWith(${prefix})) break;`)}
          ${emitKey(other, plan, setting, convert)}
      }
    }
    return made;
  }`);
}
