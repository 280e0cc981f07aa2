// No leading zeros: some parsers read 010 as octal, and would reach another host than the one that was checked.
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const GROUP = /^[\da-f]{1,4}$/i;
const GROUPS = 8;
const LONGEST_IPV6 = 45;

export const isIpv4 = (text: string): boolean => IPV4.test(text);

/** The text forms of RFC 4291, section 2.2. `fewestElided` is the number of groups that `::` must stand for. */
export function isIpv6(text: string, fewestElided = 1): boolean {
  if (text.length > LONGEST_IPV6) return false;
  const tail = text.lastIndexOf(':') + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  if (!groups.every((group) => GROUP.test(group))) return false;
  return halves.length === 1 ? groups.length === GROUPS : halves.length === 2 && groups.length <= GROUPS - fewestElided;
}
