/** `digits` × 10 ^ `exponent`. */
export type Decimal = readonly [digits: bigint, exponent: number];

// A double holds every decimal of 15 digits, and every power of ten up to the 22nd.
const EXACT_BELOW = 1e15;
const EXACT_PLACES = 22;

/** A number as it is written, so 0.1 is one tenth and not the binary fraction nearest to it. */
export function decimalOf(value: number | bigint): Decimal {
  if (typeof value === 'bigint') return [value, 0];
  const [mantissa = '', exponent = 0] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function divides([stepDigits, stepExponent]: Decimal, [digits, exponent]: Decimal): boolean {
  const shift = 10n ** BigInt(Math.abs(exponent - stepExponent));
  return (exponent > stepExponent ? (digits * shift) % stepDigits : digits % (stepDigits * shift)) === 0n;
}

/** Tests for whole multiples of `step`, with no tolerance. */
export function multipleTest(step: Decimal): (value: number | bigint) => boolean {
  const places = -step[1];
  const units = Number(step[0]);
  // NaN sends every value the slow way.
  const scale = places >= 0 && places <= EXACT_PLACES ? Number(`1e${places}`) : NaN;
  return (value) => {
    if (typeof value === 'number') {
      const scaled = Math.round(value * scale);
      if (Math.abs(scaled) < EXACT_BELOW) return scaled / scale === value && scaled % units === 0;
    }
    return divides(step, decimalOf(value));
  };
}
