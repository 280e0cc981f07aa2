import validHexColor from 'validator/lib/isHexColor.js';
import validHsl from 'validator/lib/isHSL.js';
import validRgbColor from 'validator/lib/isRgbColor.js';
import { FLAG } from '../../metadata/options';
import { ruleFactory } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { formatRule, plainFormat } from './format-rule';
import { readOptions } from './options';

export interface RgbColorOptions {
  /** `false` refuses `rgb(5%,5%,5%)`. */
  readonly includePercentValues?: boolean;
  /** Takes `rgb(5, 5, 5)`. */
  readonly allowSpaces?: boolean;
}

const LONGEST_COLOR = 128;

/** 3, 4, 6 or 8 digits, with or without `#`. */
export const isHexColor = /* @__PURE__ */ plainFormat('isHexColor', {
  code: 'hex_color',
  template: 'Must be a hexadecimal color, such as #ff8800',
  longest: 9,
  validator: validHexColor,
});

/** `rgb()` or `rgba()` with commas. Spaces need `allowSpaces`. */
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

/** `hsl()` or `hsla()`, with commas or spaces. The ranges are not checked. */
export const isHsl = /* @__PURE__ */ plainFormat('isHsl', {
  code: 'hsl',
  template: 'Must be an HSL color, such as hsl(32,100%,50%)',
  longest: LONGEST_COLOR,
  validator: validHsl,
});
