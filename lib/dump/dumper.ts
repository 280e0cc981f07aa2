import { copyDefault } from '../engine';
import { chosenChains } from '../structures/made-by-parse';
import { pathToKey, type PathKey } from '../errors/issue';
import { isModel, perClass } from '../metadata/storage';
import type { ChainPlan } from '../plan/chain-plan';
import type { Shape } from '../rules/core/definition';
import { isWrapped, revealed, Secret } from '../rules/core/secret';
import { bytesToJson } from '../rules/grammars/conversions';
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
  type Dictionary,
} from '../support/objects';
import type { DumpOptions } from './dump';
import { entriesOf, type Entry } from './dump-fields';
import { descend, filterOf, type Filter } from './dump-filter';
import { declaredClass, elementChain, keyChain, noteChains, shapesOf, valueChain, type Declared } from './dump-shapes';

type Pair = [key: unknown, value: unknown];

const LEFT_OUT = /* @__PURE__ */ Symbol();

const isModelClass = /* @__PURE__ */ perClass(isModel);

function put(output: object, key: string, value: unknown): void {
  if (value !== undefined && value !== LEFT_OUT) setOwn(output, key, value);
}

/** An object, if the rules for the keys will read them back from text; else the pairs. */
function mapToJson(pairs: readonly Pair[], keys: ChainPlan | undefined): unknown {
  const isTyped = !!(keys?.type ?? keys?.choices);
  if (!pairs.every(([key]) => typeof key === 'string' || (isTyped && !isObject(key) && !isAbsent(key)))) return pairs;
  return Object.fromEntries(pairs.map(([key, value]) => [String(key), value ?? null]));
}

function hasDeclaredShape(value: object, chain: ChainPlan | undefined): boolean {
  const type = chain?.structure?.type;
  if (!type) return true;
  return type.collection === 'sequence'
    ? Symbol.iterator in value && !isMap(value)
    : !Array.isArray(value) && !isSet(value);
}

/** One call of `dump`. */
export class Dumper {
  private readonly path: PathKey[] = [];
  private readonly ancestors = new Set<object>();
  private readonly json: boolean;
  /** The chains of the objects that `serialize` was given, for those that it hands back. */
  private serialized: Map<unknown, ChainPlan> | undefined;

  constructor(private readonly options: DumpOptions) {
    this.json = options.mode === 'json';
  }

  write(value: unknown, chain: ChainPlan | undefined, filter: Filter): unknown {
    chain ??= this.serialized?.get(value);
    // A draft or an entity holds a secret field's value unwrapped.
    if (isWrapped(value) || (chain?.secret && !isAbsent(value))) {
      return this.options.revealSecrets ? this.write(revealed(value), undefined, filter) : String(new Secret(value));
    }
    if (typeof value === 'bigint' && this.json) return String(value);
    if (!isObject(value)) return value;
    if (isAnyDate(value)) return this.json ? value.toJSON() : copyDefault(value);
    if (isByteArray(value)) return this.json ? bytesToJson(value) : copyDefault(value);
    if (this.ancestors.has(value)) {
      throw new TypeError(`dump(): ${pathToKey(this.path)} closes a cycle; exclude that field`);
    }
    // With no class to go by inside it, all that an entity holds there would be written.
    if (this.options.as && !hasDeclaredShape(value, chain)) {
      throw new TypeError(`dump(): ${pathToKey(this.path)} should hold ${chain!.structure!.type!.noun}`);
    }
    this.ancestors.add(value);
    // Of the alternatives that a union or a `when` offers, the one that a parse took tells what the value is.
    const chosen = this.options.as || chain?.structure?.type ? undefined : chosenChains.get(value);
    const written = this.container(value, shapesOf(chosen ?? chain), filter);
    this.ancestors.delete(value);
    return written;
  }

  private part(value: unknown, chain: ChainPlan | undefined, key: PathKey, outer: Filter): unknown {
    const filter = descend(outer, key);
    if (!filter) return LEFT_OUT;
    this.path.push(key);
    const written = this.write(value, chain, filter);
    this.path.pop();
    return written;
  }

  private container(value: Dictionary, shapes: readonly Shape[], filter: Filter): unknown {
    if (isMap(value)) return this.map(value, shapes, filter);
    // An ORM may keep a relation in a collection class of its own.
    const isRelation = !!this.options.as && Symbol.iterator in value && shapes.some(({ name }) => name === 'list');
    if (Array.isArray(value) || isSet(value) || isRelation) {
      return this.sequence(value as Iterable<unknown>, shapes, filter);
    }

    const declared = declaredClass(shapes, value);
    const own = isPlainObject(value) ? undefined : classOf(value);
    // Under `as`, the declared class counts at every depth: an entity must not bring its own fields along.
    if (declared && this.options.as) return this.model(value, declared, filter);
    if (own && isModelClass(own)) return this.model(value, { ...declared, model: own }, filter);
    if (declared) return this.model(value, declared, filter);
    if (own && !this.json) return value;
    if (own && typeof value.toJSON === 'function') return this.write(value.toJSON(), undefined, filter);
    return this.record(value, shapes, filter);
  }

  private sequence(sequence: Iterable<unknown>, shapes: readonly Shape[], filter: Filter): unknown {
    const common = shapes.some(({ name }) => name === 'tuple') ? undefined : elementChain(shapes, 0);
    const elements = Array.from(sequence, (element, index) =>
      this.part(element, common ?? elementChain(shapes, index), index, filter),
    ).filter((element) => element !== LEFT_OUT);
    return isSet(sequence) && !this.json ? new Set(elements) : elements;
  }

  private record(record: Dictionary, shapes: readonly Shape[], filter: Filter): Dictionary {
    const chain = valueChain(shapes);
    const output = {};
    for (const key of Object.keys(record)) put(output, key, this.part(record[key], chain, key, filter));
    return output;
  }

  private map(map: Map<unknown, unknown>, shapes: readonly Shape[], filter: Filter): unknown {
    const keys = keyChain(shapes);
    const values = valueChain(shapes);
    const pairs = Array.from(map, ([key, value]): Pair => {
      const written = this.write(key, keys, filterOf());
      return [written, this.part(value, values, isObject(written) ? '*' : String(written), filter)];
    }).filter(([, value]) => value !== LEFT_OUT);
    return this.json ? mapToJson(pairs, keys) : new Map(pairs);
  }

  private model(object: Dictionary, declared: Declared, filter: Filter): Dictionary {
    const output = {};
    for (const entry of entriesOf(object, declared, this.options)) {
      const value = descend(filter, entry.name) && entry.read();
      const written =
        entry.serialize && !isAbsent(value)
          ? this.serialize(value, object, entry, filter)
          : this.part(value, entry.chain, entry.name, filter);
      if (written !== null || !this.options.excludeNull) put(output, entry.key, written);
    }
    return output;
  }

  /** The result has a shape of its own, but an entity in it still goes by its class, and a secret stays one. */
  private serialize(value: unknown, object: Dictionary, { name, chain, serialize }: Entry, filter: Filter): unknown {
    const outer = this.serialized;
    const result = serialize!(chain?.secret && !isWrapped(value) ? new Secret(value) : value, object);
    if (isObject(result)) noteChains(value, chain, (this.serialized = new Map()));
    const written = this.part(result, undefined, name, filter);
    this.serialized = outer;
    return written;
  }
}
