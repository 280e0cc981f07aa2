import { type Mode } from '../engine';
import type { ChainPlan } from '../plan/chain-plan';
import { isPlainObject, setOwn, type Class, type Dictionary } from '../support/objects';
import { elementOf, membersOf, taggedMembers, type Member } from './members';
import { isGroup, offerOf, offersAt, type Offer } from './offers';
import type { Origins } from './origins';
import type { Variables } from './variables';

/** A group of settings, and where it stands. */
interface Section {
  /** Its path in the input of `parse`. */
  readonly path: readonly string[];
  /** Whole objects for it, from JSON and `overrides`, the weakest first. */
  readonly offers: readonly Offer[];
  /** Sources below this one were cut off by a value that is no object. */
  readonly floor: number;
  /** The classes around it. */
  readonly within: readonly Class[];
}

/** Puts together the input of `parse`, setting by setting, and notes where each value came from. */
export class Gatherer {
  constructor(
    readonly variables: Variables,
    readonly delimiter: string,
    readonly mode: Mode,
    readonly origins: Origins,
  ) {}

  gather(model: Class, prefix: string, overrides: object): Dictionary {
    const offers = [{ rank: this.variables.sourceCount, label: ['overrides'], value: overrides }];
    const members = membersOf(this.mode.readyNode(model), [prefix], ['']);
    return this.#readMembers(members, { path: [], offers, floor: 0, within: [model] });
  }

  #keysIn({ rank }: Offer, { name, keys }: Member): readonly string[] {
    return rank === this.variables.sourceCount ? [name, ...keys] : keys;
  }

  #readMembers(members: readonly Member[], section: Section): Dictionary {
    const data: Dictionary = {};
    // An undeclared key in JSON or `overrides` is left for the class's `extra` to judge.
    for (const offer of section.offers) {
      const known = new Set(members.flatMap((member) => this.#keysIn(offer, member)));
      for (const [key, value] of Object.entries(offer.value as Dictionary)) {
        if (known.has(key)) continue;
        setOwn(data, key, value);
        this.origins.note([...section.path, key], { label: [...offer.label, key] });
      }
    }
    for (const member of members) {
      const value = this.#read(member, section);
      if (value !== undefined) setOwn(data, member.keys[0]!, value);
    }
    return data;
  }

  /** The weakest first. Within one source, a variable of its own wins over a key in its group's JSON. */
  #offersFor(member: Member, { offers, floor }: Section): Offer[] {
    const own = this.variables.find(member.variables).flatMap((variable, rank): Offer | [] => {
      if (!variable || rank < floor) return [];
      return member.takesText
        ? { rank, variable, label: [variable.name], value: variable.text }
        : offerOf(variable, rank, member.chain);
    });
    return [...offersAt(offers, (offer) => this.#keysIn(offer, member)), ...own].sort((a, b) => a.rank - b.rank);
  }

  #read(member: Member, section: Section): unknown {
    const path = [...section.path, member.keys[0]!];
    const offers = this.#offersFor(member, section);
    this.origins.note(path, { label: [this.variables.fold(member.variables[0]!)] });
    const group = isGroup(member.chain) ? this.#readGroup(member, offers, { ...section, path }) : undefined;
    if (group) return group;
    const best = offers.at(-1);
    if (best) this.origins.note(path, best);
    return best?.value;
  }

  /** Gives nothing where the strongest offer stands alone, or where an optional group has no setting. */
  #readGroup(member: Member, all: readonly Offer[], outer: Section): Dictionary | undefined {
    const prefixes = member.variables.map((name) => name + this.delimiter);
    const cut = all.findLastIndex(({ value }) => !isPlainObject(value));
    const blocker = all[cut];
    if (blocker?.issue) this.origins.note(outer.path, blocker);
    // Other text, as in the shell's own MAIL or USER, is no concern of MAIL__HOST.
    const floor = blocker && !blocker.variable ? blocker.rank : outer.floor;
    const offers = all.slice(cut + 1);
    const endings = this.variables.endingsOf(prefixes, floor);
    const shape = member.chain.structure?.shape;
    const model = shape?.name === 'object' ? shape.model() : undefined;
    // A required class is built even from nothing, so that its defaults apply and its issues name its variables.
    const isNeeded = !!member.isNeeded && !blocker && !!model && !outer.within.includes(model);
    if (offers.length === 0 && endings.length === 0 && !isNeeded) return undefined;

    const section = { path: outer.path, offers, floor, within: model ? [...outer.within, model] : outer.within };
    let members: Member[];
    if (model) members = membersOf(this.mode.readyNode(model), prefixes);
    else if (shape?.name === 'tagged')
      members = taggedMembers(shape, this.mode, prefixes, (tag) => this.#read(tag, section));
    else members = this.#entriesOf(elementOf(member.chain), prefixes, endings, offers);
    const data = this.#readMembers(members, section);
    return isNeeded || offers.length > 0 || Object.keys(data).length > 0 ? data : undefined;
  }

  #entriesOf(
    chain: ChainPlan,
    prefixes: readonly string[],
    endings: readonly string[],
    offers: readonly Offer[],
  ): Member[] {
    const { variables } = this;
    const written = new Set(offers.flatMap(({ value }) => Object.keys(value as Dictionary)));
    const taken = new Set([...written].map((key) => variables.fold(key)));
    const named = endings
      .map((ending) => (isGroup(chain) ? ending.split(variables.fold(this.delimiter))[0]! : ending))
      .filter((key) => !taken.has(key))
      .map((key) => (variables.caseSensitive ? key : key.toLowerCase()));
    return [...new Set([...written, ...named])].map((name) => ({
      name,
      keys: [name],
      variables: prefixes.map((prefix) => prefix + name),
      chain,
    }));
  }
}
