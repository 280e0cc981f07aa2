import { pathToKey, type PathKey } from '../errors/issue';
import { findDescriptor } from '../engine/link-object';
import { readKey } from '../engine/read-field';
import type { ChainPlan } from '../metadata/chain-plan';
import { initialValueOf } from '../metadata/field-plan';
import { hooksOf } from '../metadata/hooks';
import { blankOf, planOf, type FieldPlan, type Plan } from '../metadata/plan';
import { isModel } from '../metadata/storage';
import { sameContent } from '../rules/content-key';
import { bytesToJson } from '../rules/conversions';
import type { Shape } from '../rules/definition';
import { isWrapped } from '../rules/secret';
import {
  classOf,
  isAbsent,
  isAnyDate,
  isByteArray,
  isMap,
  isObject,
  isPlainObject,
  isSet,
  setOwn,
} from '../support/objects';
import type { Class, Dictionary } from '../support/objects';
import type { DumpOptions } from './dump';
import { descend, type Filter } from './dump-filter';
import { chainOfRules, declaredClass, elementChain, shapesOf, storedChain, type Declared } from './dump-shapes';

const LEFT_OUT = Symbol();

function isDefault(value: unknown, field: FieldPlan, model: Class): boolean {
  const option = field.options.default;
  if (option !== undefined && typeof option !== 'function') return sameContent(value, option);
  // A Date that is made for each instance reads the clock: it would be another on the way back in.
  return !isAnyDate(value) && sameContent(value, option ? option() : initialValueOf(field, model));
}

/** One call of `dump`. */
export class Dumper {
  private readonly path: PathKey[] = [];
  private readonly ancestors = new Set<object>();
  private readonly json: boolean;

  constructor(private readonly options: DumpOptions) {
    this.json = options.mode === 'json';
  }

  write(value: unknown, chain: ChainPlan | undefined, filter: Filter): unknown {
    if (typeof value === 'bigint' && this.json) return String(value);
    if (!isObject(value)) return value;
    if (isWrapped(value))
      return this.options.revealSecrets ? this.write(value.reveal(), undefined, filter) : String(value);
    if (isAnyDate(value)) return this.json ? value.toJSON() : new Date(value);
    if (isByteArray(value)) return this.json ? bytesToJson(value) : value;
    if (this.ancestors.has(value))
      throw new TypeError(`dump(): ${pathToKey(this.path)} holds itself; exclude that field`);
    this.ancestors.add(value);
    const written = this.container(value, shapesOf(chain), filter);
    this.ancestors.delete(value);
    return written;
  }

  private container(value: object, shapes: readonly Shape[], filter: Filter): unknown {
    if (Array.isArray(value) || isSet(value)) {
      const elements = Array.from(value, (element, index) =>
        this.part(element, elementChain(shapes, ['list', 'set', 'tuple'], index), index, filter),
      ).filter((element) => element !== LEFT_OUT);
      return isSet(value) && !this.json ? new Set(elements) : elements;
    }
    if (isMap(value)) return this.map(value, shapes, filter);

    const object = value as Dictionary;
    const declared = declaredClass(shapes, object);
    const own = isPlainObject(value) ? undefined : classOf(value);
    // Under `as`, only declared classes count, at every depth: an entity must not bring its own fields along.
    if (isModel(own) && !(this.options.as && declared)) return this.model(object, { ...declared, model: own }, filter);
    if (declared) return this.model(object, declared, filter);
    if (own && !this.json) return value;
    if (own && typeof object.toJSON === 'function') return this.write(object.toJSON(), undefined, filter);
    const output = {};
    for (const key of Object.keys(object))
      this.put(output, key, this.part(object[key], elementChain(shapes, ['record', 'map']), key, filter));
    return output;
  }

  private part(value: unknown, chain: ChainPlan | undefined, key: PathKey, outer: Filter): unknown {
    const filter = descend(outer, key);
    if (!filter) return LEFT_OUT;
    this.path.push(key);
    const written = this.write(value, chain, filter);
    this.path.pop();
    return written;
  }

  private put(output: object, key: string, value: unknown): void {
    if (value !== undefined && value !== LEFT_OUT) setOwn(output, key, value);
  }

  private map(map: Map<unknown, unknown>, shapes: readonly Shape[], filter: Filter): unknown {
    const shape = shapes.find((each) => each.name === 'map');
    const keyChain = shape && 'keys' in shape ? chainOfRules(shape.keys) : undefined;
    const pairs = [...map].flatMap(([key, value]): [unknown, unknown][] => {
      const name = this.write(key, keyChain, { include: undefined, exclude: undefined });
      const written = this.part(
        value,
        elementChain(shapes, ['map', 'record']),
        isObject(name) ? '*' : String(name),
        filter,
      );
      return written === LEFT_OUT ? [] : [[name, written]];
    });
    if (!this.json) return new Map(pairs);
    // A key that is no text can be written as text only where the rules for the keys will read it back.
    const isTyped = !!(keyChain?.type ?? keyChain?.choices);
    if (!pairs.every(([key]) => typeof key === 'string' || (isTyped && !isObject(key) && !isAbsent(key)))) return pairs;
    const output = {};
    for (const [key, value] of pairs) setOwn(output, String(key), value ?? null);
    return output;
  }

  private sentFields(object: object, { name }: Plan): ReadonlySet<string> | undefined {
    const hooks = isPlainObject(object) ? undefined : hooksOf(classOf(object));
    if (!hooks && this.path.length === 0)
      throw new TypeError(`dump(): excludeUnset needs a ValidatedModel, and ${name} is none`);
    return hooks?.sentFields(object);
  }

  private model(object: Dictionary, { model, tag }: Declared, filter: Filter): Dictionary {
    const { byAlias, excludeDefaults, excludeNull, excludeUnset, roundTrip } = this.options;
    const plan = planOf(model);
    const sent = excludeUnset ? this.sentFields(object, plan) : undefined;
    const output = {};
    const add = (name: string, key: string, value: unknown, chain?: ChainPlan): void => {
      if (value !== null || !excludeNull) this.put(output, key, this.part(value, chain, name, filter));
    };

    const isField = (key: string): boolean => plan.fields.some(({ name, keys }) => name === key || keys.includes(key));
    if (tag && !isField(tag[0])) add(tag[0], tag[0], readKey(object, tag[0]) ?? tag[1]);
    for (const field of plan.fields) {
      const { name, keys, options } = field;
      if (options.exclude || sent?.has(name) === false || !descend(filter, name)) continue;
      const descriptor = roundTrip ? findDescriptor(model.prototype, name) : undefined;
      if (descriptor?.get && !descriptor.set) continue;
      const value = readKey(object, name);
      const isTag = name === tag?.[0];
      if (value === undefined || (excludeDefaults && !isTag && isDefault(value, field, model))) continue;
      const key = byAlias ? keys[0] : name;
      if (options.serialize && value !== null) add(name, key, options.serialize(value, object));
      else add(name, key, value, storedChain(field));
    }
    if (!roundTrip) {
      for (const name of plan.computed) {
        const key = (byAlias && plan.config.aliasGenerator?.(name)) || name;
        if (!isField(name) && descend(filter, name))
          add(name, key, Reflect.get(object instanceof model ? object : model.prototype, name, object));
      }
    } else if (plan.config.extra === 'allow' && !this.options.as) {
      for (const key of Object.keys(object))
        if (!isField(key) && !Object.hasOwn(blankOf(model), key)) add(key, key, object[key]);
    }
    return output;
  }
}
