import ts from 'typescript';

const CLAIM = /\/\/ (?:=>|throws\b)/g;
/** A claim follows its statement. A long literal may go on in the comments of the next lines. */
const CLAIM_AFTER = /^\s*\/\/ (?:throws\b ?(?<text>.*)|=>(?<literal>.*(?:\n *\/\/ (?: .*|[}\]].*))*))/;

/** What run-examples.mjs gives to each example. */
export const CHECKS = `declare const stated: {
  equals(id: number, actual: unknown, expected: unknown): void;
  threw(id: number, error: unknown, text: string): void;
};`;

/**
 * Turns each `expression; // => literal` and `expression; // throws text` of an example into a check, on the same lines.
 * `claims` counts the comments, so that one that follows no expression, or is never reached, does not go unnoticed.
 */
export function withChecks(code: string): { code: string; claims: number } {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  let result = '';
  let done = 0;
  const visit = (node: ts.Node): void => {
    const claim = ts.isExpressionStatement(node) && CLAIM_AFTER.exec(code.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const { text, literal } = claim.groups!;
    const expression = node.expression.getText();
    const check =
      literal === undefined
        ? `try { ${expression}; } catch (thrown) { stated.threw(${node.end}, thrown, ${JSON.stringify(text)}); }`
        : `stated.equals(${node.end}, ${expression}, ${literal.replace(/\n *\/\//g, ' ')});`;
    result += code.slice(done, node.getStart()) + check + claim[0].replace(/.+/g, '');
    done = node.end + claim[0].length;
  };
  visit(file);
  return { code: result + code.slice(done), claims: code.match(CLAIM)?.length ?? 0 };
}
