import { demand } from '../../errors/mistake';
import { optionsOf, type CheckSpec } from '../core/create';
import type { Checking } from '../core/proof';
import type { MessageOr } from '../core/rule';
import { textRule } from '../core/text-rule';
import { countGraphemes } from '../grammars/graphemes';

export interface LengthOptions {
  /**
   * What is counted. `'grapheme'` counts what a reader sees, so that a flag, or a letter with its accents, is one
   * character. One grapheme may be of any size, so bound what you store with a second rule.
   */
  readonly unit?: 'codePoint' | 'grapheme' | undefined;
}

type LengthSpec = CheckSpec<string> & { readonly params: { readonly min?: number; readonly max?: number } };

/** `spec` counts code points, and `options` may choose another unit. */
export function lengthRule(spec: LengthSpec, options: MessageOr<LengthOptions> | undefined): Checking<string> {
  const { unit = 'codePoint', message } = optionsOf<LengthOptions>(options, 'unit');
  if (unit === 'codePoint') return textRule(spec, message);
  demand(unit === 'grapheme', "the unit must be 'codePoint' or 'grapheme'");
  const { min = 0, max } = spec.params;
  const test = (text: string): boolean => {
    // No text has more graphemes than units.
    const enough = max === undefined || text.length <= max ? min : max + 1;
    const count = countGraphemes(text, enough);
    return count >= min && count <= (max ?? count);
  };
  // JSON Schema counts code points, of which text within the maximum may have more.
  const jsonSchema = min ? { minLength: min } : undefined;
  return textRule({ ...spec, params: { ...spec.params, unit }, test, shortcut: undefined, jsonSchema }, message);
}
