import { canGenerate, undeclaredTags } from '../engine';
import { registry } from '../metadata/storage';
import { taglessMembershipOf } from '../structures/made-by-parse';
import { draftWriter } from './check/stand-in';
import type { DumpOptions } from './options';
import {
  hasSamePins,
  perStyle,
  type ClassWriter,
  type Declared,
  type Omissions,
  type Settings,
  type Style,
} from './style';
import { entriesOf, extraEntries } from './write/entries';
import { generateWriter } from './write/generate';
import { writeEntries } from './write/interpret';

/** An instance that a tagged union has built keeps its tag wherever it is put, though its class declares none. */
function tagDetour({ model, pins }: Declared, style: Style): ((object: object) => ClassWriter | undefined) | undefined {
  if (pins || style.isProjection) return undefined;
  const membership = taglessMembershipOf(model);
  return (object) => {
    const tag = membership.isMember ? undeclaredTags.get(object) : undefined;
    return tag && style.writerOf({ model, pins: tag.keys.map((key) => ({ key })) });
  };
}

function linkClass(declared: Declared, style: Style): ClassWriter {
  const entries = entriesOf(declared, style);
  // A tag that no union here asks for has no rules to be checked by.
  const detour = style.isDraft ? undefined : tagDetour(declared, style);
  const interpreted: ClassWriter = (object, filter, trail, depth) =>
    detour?.(object)?.(object, filter, trail, depth) ?? writeEntries(entries, style, {}, object, filter, trail, depth);
  const writer = style.isGenerated ? generateWriter(entries, style, interpreted, detour) : interpreted;
  if (style.isDraft) return draftWriter(declared.model, entries, writer);
  const extrasOf = extraEntries(declared, style);
  if (!extrasOf) return writer;
  return (object, ...rest) => writeEntries(extrasOf(object), style, writer(object, ...rest), object, ...rest);
}

const linkedFor = /* @__PURE__ */ perStyle((): (Declared & { writer: ClassWriter })[] => []);

function isSameVariant(declared: Declared, other: Declared): boolean {
  const { rivals = [] } = declared;
  const isAsContested =
    rivals.length === (other.rivals?.length ?? 0) && rivals.every((rival, at) => rival === other.rivals![at]);
  return isAsContested && hasSamePins(declared, other);
}

export function newStyle(settings: Settings): Style {
  const style: Style = {
    ...settings,
    writerOf(declared) {
      const variants = linkedFor(style, declared.model);
      for (const variant of variants) if (isSameVariant(variant, declared)) return variant.writer;
      const writer = linkClass(declared, style);
      variants.push({ ...declared, writer });
      return writer;
    },
  };
  return style;
}

/** A number for each set of options that are compiled alike. */
const keyOf = (options: DumpOptions): number =>
  (options.mode === 'json' ? 1 : 0) |
  (options.as ? 2 : 0) |
  (options.byAlias ? 4 : 0) |
  (options.revealSecrets ? 8 : 0) |
  (options.roundTrip ? 16 : 0) |
  (options.excludeNull ? 32 : 0) |
  (options.excludeDefaults ? 64 : 0) |
  (options.excludeUnset ? 128 : 0);

export const settingsOf = (options: DumpOptions, omissions?: Omissions): Settings => ({
  json: options.mode === 'json',
  isProjection: !!options.as,
  byAlias: !!(options.byAlias || options.roundTrip),
  revealSecrets: !!(options.revealSecrets || options.roundTrip),
  roundTrip: !!options.roundTrip,
  excludeNull: !!options.excludeNull,
  excludeDefaults: !!options.excludeDefaults,
  excludeUnset: !!options.excludeUnset,
  isDraft: false,
  isGenerated: canGenerate(),
  omissions,
});

let version = -1;
let plainStyles: Style[] = [];
let omittingStyles = /* @__PURE__ */ new WeakMap<Omissions, Style[]>();

export function styleOf(options: DumpOptions, omissions: Omissions | undefined): Style {
  if (version !== registry.version) [version, plainStyles, omittingStyles] = [registry.version, [], new WeakMap()];
  if (omissions && !omittingStyles.has(omissions)) omittingStyles.set(omissions, []);
  const styles = omissions ? omittingStyles.get(omissions)! : plainStyles;
  return (styles[keyOf(options)] ??= newStyle(settingsOf(options, omissions)));
}
