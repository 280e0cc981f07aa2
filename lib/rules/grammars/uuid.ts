const HEX = '[0-9A-Fa-f]';

/** The hyphenated form. With a version, the variant is that of RFC 9562. */
export function uuidPattern(version: number | undefined): string {
  const middle = version ? `${version}${HEX}{3}-[89ABab]${HEX}{3}` : `${HEX}{4}-${HEX}{4}`;
  return `^${HEX}{8}-${HEX}{4}-${middle}-${HEX}{12}$`;
}

export function uuidTest(version: number | undefined): (text: string) => boolean {
  // V8 matches a class that is written out twice as fast as one with a count.
  const writtenOut = uuidPattern(version).replace(/\{(\d+)\}/g, (_, count: string) => HEX.repeat(Number(count) - 1));
  const shape = new RegExp(writtenOut);
  return (text) => shape.test(text);
}
