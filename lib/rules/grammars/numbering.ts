// Numbers that people write in groups. Each pattern bounds its repeats, so long text fails at once.

const PHONE = /^(?:\+?\d|\+?\(\d{1,6}\)|\(\+\d{1,4}\))(?:[ .-]?(?:\d|\(\d{1,6}\))){1,14}$/;
const CARD = /^\d(?:[ -]?\d){11,18}$/;
const ISBN_10 = /^(?:\d[ -]?){9}[\dXx]$/;
const ISBN_13 = /^9[ -]?7[ -]?[89](?:[ -]?\d){10}$/;

/** The digits from the last to the first. An ISBN's X is ten. */
const digitsOf = (text: string): number[] =>
  (text.match(/[\dXx]/g) ?? []).map((digit) => (digit > '9' ? 10 : Number(digit))).reverse();

const checksum = (text: string, weigh: (digit: number, place: number) => number): number =>
  digitsOf(text).reduce((sum, digit, place) => sum + weigh(digit, place), 0);

export function hasPhoneShape(text: string): boolean {
  if (!PHONE.test(text)) return false;
  const { length } = digitsOf(text);
  return length >= 7 && length <= 15;
}

export function isCardNumber(text: string): boolean {
  if (!CARD.test(text)) return false;
  const sum = checksum(text, (digit, place) => (place % 2 === 0 ? digit : digit * 2 - (digit > 4 ? 9 : 0)));
  // A row of zeros satisfies Luhn, and is a placeholder rather than a card.
  return sum > 0 && sum % 10 === 0;
}

export const isIsbn10 = (text: string): boolean =>
  ISBN_10.test(text) && checksum(text, (digit, place) => digit * (place + 1)) % 11 === 0;

export const isIsbn13 = (text: string): boolean =>
  ISBN_13.test(text) && checksum(text, (digit, place) => digit * (place % 2 === 0 ? 1 : 3)) % 10 === 0;
