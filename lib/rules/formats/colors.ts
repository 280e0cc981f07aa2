import validHexColor from 'validator/lib/isHexColor.js';
import validHsl from 'validator/lib/isHSL.js';
import validRgbColor from 'validator/lib/isRgbColor.js';
import { FLAG } from '../../errors/expectations';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { readOptions } from './options';

/** The options of {@link isRgbColor}. */
export interface RgbColorOptions {
  /** `false` refuses `rgb(5%,5%,5%)`. */
  readonly includePercentValues?: boolean;
  /** Takes `rgb(5, 5, 5)`. */
  readonly allowSpaces?: boolean;
}

const LONGEST_COLOR = 128;

/**
 * Requires a colour of 3, 4, 6 or 8 hexadecimal digits, with or without `#`.
 *
 * An issue has the code `hex_color` and the default message `Must be a hexadecimal color, such as #ff8800`.
 *
 * @example
 * ```ts
 * import { isHexColor } from 'classvalid/formats';
 *
 * isHexColor()('#ff8800'); // => true
 * isHexColor()('f80'); // => true
 * isHexColor()('#ff880'); // => false
 * ```
 *
 * @category Colours
 */
export const isHexColor = /* @__PURE__ */ plainFormat('isHexColor', {
  code: 'hex_color',
  template: 'Must be a hexadecimal color, such as #ff8800',
  longest: 9,
  validator: validHexColor,
});

/**
 * Requires a colour as `rgb()` or `rgba()` with commas, of up to 128 characters. Spaces need `allowSpaces`, and
 * percentages pass unless `includePercentValues` is `false`.
 *
 * An issue has the code `rgb_color` and the default message `Must be an RGB color, such as rgb(255,136,0)`.
 *
 * @example
 * ```ts
 * import { isRgbColor } from 'classvalid/formats';
 *
 * isRgbColor()('rgb(255,136,0)'); // => true
 * isRgbColor()('rgb(255, 136, 0)'); // => false
 * isRgbColor({ allowSpaces: true })('rgb(255, 136, 0)'); // => true
 * ```
 *
 * @category Colours
 */
export const isRgbColor = /* @__PURE__ */ ruleFactory(
  'isRgbColor',
  (options?: MessageOr<RgbColorOptions>): Checking<string> => {
    const [given, message] = readOptions<RgbColorOptions>(options, { includePercentValues: FLAG, allowSpaces: FLAG });
    return formatRule(
      {
        code: 'rgb_color',
        template: 'Must be an RGB color, such as rgb(255,136,0)',
        longest: LONGEST_COLOR,
        validator: validRgbColor,
        args: [given],
      },
      message,
    );
  },
);

/**
 * Requires a colour as `hsl()` or `hsla()`, with commas or spaces, of up to 128 characters. The ranges of its numbers
 * are not checked.
 *
 * An issue has the code `hsl` and the default message `Must be an HSL color, such as hsl(32,100%,50%)`.
 *
 * @example
 * ```ts
 * import { isHsl } from 'classvalid/formats';
 *
 * isHsl()('hsl(32, 100%, 50%)'); // => true
 * isHsl()('hsl(32, 100, 50)'); // => false
 * ```
 *
 * @category Colours
 */
export const isHsl = /* @__PURE__ */ plainFormat('isHsl', {
  code: 'hsl',
  template: 'Must be an HSL color, such as hsl(32,100%,50%)',
  longest: LONGEST_COLOR,
  validator: validHsl,
});
