import ts from 'typescript';
import type { Context } from '../../read/context';
import { literal, type Text } from '../read/parts';
import type { Step } from './steps';

/** What class-validator fills in, and what a plain rule would. */
const PLACEHOLDER = /\$(property|value|target|constraint\d)|(?<!\$)\{\w+\}/;

/** The step's message as a plain rule takes it. Gives `undefined` for one that needs the value or the object. */
export function plainMessageOf({ message, args }: Step, field: string, { checker }: Context): Text | undefined {
  const { node, value, text } = message!;
  if (typeof value !== 'string') {
    const isText = !!(checker.getTypeAtLocation(node!).flags & ts.TypeFlags.StringLike);
    // The text that a function returns may well hold a placeholder.
    return isText && !ts.isCallExpression(node!) && !PLACEHOLDER.test(text) ? { text, value: 'a message' } : undefined;
  }
  if (!PLACEHOLDER.test(value)) return message;
  if (!ts.isStringLiteralLike(node!)) return undefined;
  const filled = value
    .replaceAll('$property', () => field)
    .replace(/\$constraint(\d)/g, (token, place: string) => {
      const argument = args[Number(place) - 1];
      if (!argument) return token;
      const shown = Array.isArray(argument.value) ? argument.value : [argument.value];
      // A copy of a constant's value would go stale.
      const isWritten = !/(^|[[,]\s*)[A-Za-z_$]/.test(argument.text);
      return isWritten && shown.every((each) => ['string', 'number'].includes(typeof each)) ? shown.join(', ') : token;
    });
  return PLACEHOLDER.test(filled) ? undefined : literal(filled, text[0] === '"' ? '"' : "'");
}
