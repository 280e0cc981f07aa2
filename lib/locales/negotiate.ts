interface Wish {
  readonly tag: string;
  readonly weight: number;
}

const ENTRY = /^([a-z]{1,8}(?:-[a-z\d]{1,8})*)(?:\s*;\s*q\s*=\s*([01](?:\.\d*)?))?$/;

const normalised = (tag: string): string => tag.trim().toLowerCase().replaceAll('_', '-');
const languageOf = (tag: string): string => tag.split('-', 1)[0]!;
const covers = (general: string, tag: string): boolean => tag === general || tag.startsWith(`${general}-`);

/** The most wanted comes first. What is malformed is left out, and so is `*`, which the default language satisfies. */
function wishesIn(header: string): Wish[] {
  const wishes = header.split(',').flatMap((entry) => {
    const [, tag, weight = 1] = ENTRY.exec(normalised(entry)) ?? [];
    return tag ? { tag, weight: Number(weight) } : [];
  });
  return wishes.sort((a, b) => b.weight - a.weight);
}

/**
 * Chooses the catalogue that a reader wants most, or gives `undefined` if none fits.
 *
 * A wish for `fr-CH` takes `fr-CH` if you offer it, else `fr`, else another French such as `fr-FR`. Weights decide the
 * order, `q=0` rules a language out, and `*` chooses nothing. Only what you offer competes: add `en: {}`, so that a
 * reader who puts English before German gets the English defaults.
 *
 * @param acceptLanguage An `Accept-Language` header, or a list such as `navigator.languages`.
 * @param catalogues Anything by language tag, such as messages or labels.
 *
 * @example
 * ```ts
 * import { de, fr, negotiate } from 'classvalid/locales';
 *
 * negotiate('fr-CH, de;q=0.8', { de, fr }) === fr; // => true
 * negotiate('en-GB, de;q=0.8', { en: {}, de, fr }); // => {}
 * negotiate('it', { de, fr }); // => undefined
 * ```
 *
 * @category Catalogues
 */
export function negotiate<Catalogue>(
  acceptLanguage: string | readonly string[] | null | undefined,
  catalogues: Readonly<Record<string, Catalogue>>,
): Catalogue | undefined {
  if (typeof catalogues !== 'object' || !catalogues || Array.isArray(catalogues)) {
    throw new TypeError('negotiate() takes catalogues by language, such as { de, fr }');
  }
  const wishes = wishesIn(String(acceptLanguage ?? ''));
  const refused = new Set(wishes.filter(({ weight }) => weight === 0).map(({ tag }) => tag));
  const offers = Object.entries(catalogues)
    .map(([tag, catalogue]) => ({ tag: normalised(tag), catalogue }))
    .filter(({ tag }) => !refused.has(tag));

  for (const { tag: wanted, weight } of wishes) {
    if (weight === 0) break;
    const [closest] = offers.filter(({ tag }) => covers(tag, wanted)).sort((a, b) => b.tag.length - a.tag.length);
    const offer =
      closest ??
      offers.find(({ tag }) => covers(wanted, tag)) ??
      offers.find(({ tag }) => languageOf(tag) === languageOf(wanted) && !refused.has(languageOf(tag)));
    if (offer) return offer.catalogue;
  }
  return undefined;
}
