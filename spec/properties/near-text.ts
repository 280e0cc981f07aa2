import fc from 'fast-check';

/** These texts as they are, or with up to two characters dropped, added or replaced. */
export function withTypos(texts: fc.Arbitrary<string>, alphabet: string): fc.Arbitrary<string> {
  const typo = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...alphabet));
  return fc.tuple(texts, fc.array(typo, { maxLength: 2 })).map(([text, typos]) =>
    typos.reduce((sofar, [place, dropped, added]) => {
      const at = place % (sofar.length + 1);
      return sofar.slice(0, at) + added + sofar.slice(at + dropped);
    }, text),
  );
}

export const joined = (...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

export const textOf = (alphabet: string, minLength: number, maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength, size: 'max' });
