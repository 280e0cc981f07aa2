import { parseUrl, toAsciiDomain } from './domain';
import { isIpv4 } from './ip';

// What the WHATWG parser would drop, escape or turn into a slash, and a percent sign that starts no escape.
const FORBIDDEN = /[\p{Z}\p{Cc}\p{Cf}\p{Cs}"<>\\`]|%(?![\dA-Fa-f]{2})/u;
const AUTHORITY = /^\/\/(?:[^/?#@]+@)?(\[[^\]]*]|[^/?#@:]*)(?::\d+)?(?:[/?#]|$)/;
// The parser finds a host for these however many slashes there are, and rewrites it.
const NEEDS_HOST = /^(?:https?|wss?|ftp)$/;
const TOP_LEVEL_NAME = /\.(?:[a-z]{2,}|xn--[a-z\d-]+)\.?$/;

// Up to here, counted from the start of `ws://`, a host cannot hold a label that is too long.
const SHORT_HOST_END = 68;
const LONGEST_PLAIN_URL = 4096;

const hostOf = (rest: string): string | undefined => AUTHORITY.exec(rest)?.[1];

/** An IPv6 literal is left to the parser, which repairs none. */
const isHost = (host = ''): boolean => host.startsWith('[') || toAsciiDomain(host) !== undefined;

function fitsScheme(scheme: string, rest: string): boolean {
  const host = hostOf(rest);
  if (scheme === 'file') return host === '' ? rest !== '//' : isHost(host);
  return NEEDS_HOST.test(scheme) ? isHost(host) : rest !== '' && rest !== '//';
}

/** As in validator.js, an IP address needs no top-level name. */
const hasTld = (host = ''): boolean =>
  host.startsWith('[') || isIpv4(host) || TOP_LEVEL_NAME.test(toAsciiDomain(host) ?? '');

/** Whether `text` is an absolute URL as it stands. `schemes` are in lower case. */
export function isAbsoluteUrl(text: string, schemes: readonly string[], requireTld: boolean): boolean {
  const colon = text.indexOf(':');
  const scheme = text.slice(0, colon).toLowerCase();
  if (colon < 0 || !schemes.includes(scheme) || FORBIDDEN.test(text)) return false;
  const rest = text.slice(colon + 1);
  return fitsScheme(scheme, rest) && (!requireTld || hasTld(hostOf(rest))) && parseUrl(text) !== undefined;
}

/** Gives the verdicts of `isAbsoluteUrl`, and spares the parser the plain URLs that it is sure to take. */
export function urlTest(schemes: readonly string[], requireTld: boolean): (text: string) => boolean {
  const webSchemes = schemes.filter((scheme) => NEEDS_HOST.test(scheme));
  // Single hyphens rule out Punycode, and a last label of letters rules out an address.
  const host = `(?:[a-z\\d]+(?:-[a-z\\d]+)*\\.)${requireTld ? '+' : '*'}[a-z][a-z]+`;
  const run = '[!#$&-;=?-[\\]-_a-~]*';
  const plain = new RegExp(
    `^(?:${webSchemes.join('|') || '[]'})://${host}(?::\\d{1,4})?(?:[/?#]${run}(?:%[\\dA-Fa-f]{2}${run})*)?$`,
  );
  const hasShortHost = (text: string): boolean =>
    text.length <= SHORT_HOST_END || (text.length <= LONGEST_PLAIN_URL && text.indexOf('/', 8) >>> 0 <= SHORT_HOST_END);
  return (text) => (hasShortHost(text) && plain.test(text)) || isAbsoluteUrl(text, schemes, requireTld);
}
