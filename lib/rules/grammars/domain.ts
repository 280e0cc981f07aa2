const NAME = /^[\p{L}\p{M}\p{Nd}_.-]+$/u;
// An empty label, a hyphen at either end of one, or an invisible character, which the URL parser would drop.
const FLAW = /(?:^|\.)[.-]|-(?:\.|$)|\p{DI}/u;
const OVERLONG_LABEL = /[^.]{64}/;
const NON_ASCII = /[^\0-\x7f]/;
const LONGEST_NAME = 253;

export const hasOverlongLabel = (name: string): boolean => OVERLONG_LABEL.test(name);

export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** A host name as DNS holds it, in Punycode where needed; `undefined` if it is malformed or would need repair. */
export function toAsciiDomain(name: string): string | undefined {
  // Punycode takes quadratic time, so the length comes first. The extra character is for the root's dot.
  if (name.length > LONGEST_NAME + 1 || !NAME.test(name) || FLAW.test(name)) return undefined;
  // Full-width letters and their like would be folded into others.
  if (name.normalize('NFKC') !== name.normalize('NFC')) return undefined;
  const ascii = parseUrl(`http://${name}`)?.hostname;
  if (!ascii || hasOverlongLabel(ascii) || ascii.replace(/\.$/, '').length > LONGEST_NAME) return undefined;
  // The parser rewrites 0x7f.1 and 2130706433 as 127.0.0.1.
  return NON_ASCII.test(name) || ascii === name.toLowerCase() ? ascii : undefined;
}
