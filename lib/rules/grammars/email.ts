import { hasOverlongLabel, toAsciiDomain } from './domain';
import { isIpv4, isIpv6 } from './ip';

// Each character can match in one way only, so time is linear. A scan by character code took twice as long.
const EVERYDAY =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[A-Za-z\d]+(?:-+[A-Za-z\d]+)*\.)+[A-Za-z][A-Za-z\d-]*[A-Za-z\d]$/;
const QUOTED = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/;
const LITERAL = /^\[(IPv6:)?(.+)]$/i;
const VISIBLE_NON_ASCII = /[^\0-\x7f\p{C}\p{Z}]/gu;

// RFC 5321, section 4.5.3.1. Its 256 octets for a path include the angle brackets.
const LONGEST_ADDRESS = 254;
const LONGEST_LOCAL_PART = 64;

type Grammar = (text: string) => boolean;

function fitsLimits(text: string): boolean {
  if (text.length > LONGEST_ADDRESS) return false;
  const at = text.lastIndexOf('@');
  return at <= LONGEST_LOCAL_PART && !hasOverlongLabel(text.slice(at + 1));
}

/** An unquoted local part, and a domain with a top-level name. A short address can break no limit. */
export const isEverydayAddress: Grammar = (text) =>
  (text.length <= LONGEST_LOCAL_PART || fitsLimits(text)) && EVERYDAY.test(text);

/** RFC 5321, section 4.1.3, which allows leading zeros, and has `::` stand for two groups or more. */
function isAddressLiteral(domain: string): boolean {
  const [, tag, written = ''] = LITERAL.exec(domain) ?? [];
  const address = written.replace(/\b\d{1,3}\b/g, (digits) => String(Number(digits)));
  return tag ? isIpv6(address, 2) : isIpv4(address);
}

/** The `Mailbox` of RFC 5321, section 4.1.2. */
export function isMailbox(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 0 || !fitsLimits(text)) return false;
  const local = text.slice(0, at);
  const domain = text.slice(at + 1);
  // Atoms and labels are as in an everyday address, so each half is tried as part of one.
  return (
    (QUOTED.test(local) || EVERYDAY.test(`${local}@a.aa`)) &&
    (isAddressLiteral(domain) || EVERYDAY.test(`a@${domain}.aa`))
  );
}

/** Extends a grammar as RFC 6531 does, by trying an ASCII address of the same shape and size in octets. */
export const withUnicode =
  (grammar: Grammar): Grammar =>
  (text) => {
    if (grammar(text)) return true;
    if (text.length > LONGEST_ADDRESS) return false;
    const start = text.lastIndexOf('@') + 1;
    const domain = text.slice(start);
    // A letter is the stand-in, and a backslash may quote that, but not the character that it stands for.
    const local = text
      .slice(0, start)
      .replace(/\\.|[^\\]+/gs, (part) => (part[0] === '\\' ? part : part.replace(VISIBLE_NON_ASCII, asOctets)));
    return grammar(local + (toAsciiDomain(domain) ?? domain));
  };

const asOctets = (character: string): string => 'a'.repeat(new TextEncoder().encode(character).length);
