import { parseUrl, toAsciiDomain } from './domain';

// What the WHATWG parser would drop, escape or turn into a slash, and a percent sign that starts no escape.
const FORBIDDEN = /[\p{Z}\p{Cc}\p{Cf}\p{Cs}"<>\\`]|%(?![\dA-Fa-f]{2})/u;
const AUTHORITY = /^\/\/(?:[^/?#@]+@)?(\[[^\]]*]|[^/?#@:]*)(?::\d+)?(?:[/?#]|$)/;
// The parser finds a host for these however many slashes there are, and rewrites it.
const NEEDS_HOST = /^(?:https?|wss?|ftp)$/;

/** Whether `text` is an absolute URL as it stands. `schemes` are in lower case. */
export function isAbsoluteUrl(text: string, schemes: readonly string[]): boolean {
  const colon = text.indexOf(':');
  const scheme = text.slice(0, colon).toLowerCase();
  if (colon < 0 || !schemes.includes(scheme) || FORBIDDEN.test(text)) return false;
  return fitsScheme(scheme, text.slice(colon + 1)) && parseUrl(text) !== undefined;
}

function fitsScheme(scheme: string, rest: string): boolean {
  const host = AUTHORITY.exec(rest)?.[1];
  if (scheme === 'file') return host === '' ? rest !== '//' : isHost(host);
  return NEEDS_HOST.test(scheme) ? isHost(host) : rest !== '' && rest !== '//';
}

/** An IPv6 literal is left to the parser, which repairs none. */
const isHost = (host = ''): boolean => host.startsWith('[') || toAsciiDomain(host) !== undefined;
