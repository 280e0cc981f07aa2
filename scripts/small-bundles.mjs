// Rewrites compiled code, with no change in what it does, in ways that a user's minifier will not.

function nodesOf(node, found = []) {
  if (typeof node !== 'object' || node === null) return found;
  if (node.type) found.push(node);
  for (const part of Object.values(node)) nodesOf(part, found);
  return found;
}

const edited = (source, edits) =>
  edits
    .sort((first, second) => second.start - first.start)
    .reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), source);

// To a bundler, a symbol key or a static member is a side effect, which would keep the class and all that it uses.
const droppableClasses = (code) =>
  code.replace(/^(export )?(class (\w+) .*\{$[^]*?^\})/gm, '$1const $3 = /* @__PURE__ */ (() => $2)();');

// No minifier looks into a template, so the layout of the code that we generate would reach every bundle.
const tightTemplates = (source, program) =>
  nodesOf(program)
    .flatMap((node) => (node.type === 'TaggedTemplateExpression' && node.tag.name === 'code' ? node.quasi.quasis : []))
    .map(({ start, end }) => {
      const text = source
        .slice(start, end)
        .replace(/\s+/g, ' ')
        .replace(/ ?([()[\]{};,=<>?:!&|]) ?/g, '$1');
      return { start, end, text };
    });

const needsOwnScope = ({ type, name }) => type === 'ThisExpression' || type === 'MetaProperty' || name === 'arguments';

/**
 * A minifier joins constants into one statement, and a function declaration between them breaks it. A function that is
 * named ahead of its declaration stays as it is, since it may have to be hoisted.
 */
function arrowFunctions(program) {
  const firstMention = new Map();
  for (const { name, start } of nodesOf(program))
    firstMention.set(name, Math.min(start, firstMention.get(name) ?? start));
  return program.body
    .filter((node) => node.type === 'FunctionDeclaration' && !node.generator && !nodesOf(node).some(needsOwnScope))
    .filter(({ id }) => firstMention.get(id.name) === id.start)
    .flatMap(({ id, start, end, body, async }) => [
      { start, end: id.end, text: `const ${id.name} = ${async ? 'async ' : ''}` },
      { start: body.start, end: body.start, text: '=> ' },
      { start: end, end, text: ';' },
    ]);
}

/** A minifier keeps the name of a number that a module declares. No inner name is in capitals, so none hides one. */
function inlineNumbers(program) {
  const nodes = nodesOf(program);
  const isShorthand = (name) => nodes.some((node) => node.shorthand && node.key.name === name);
  const isKey = (name) => nodes.some((node) => !node.computed && (node.property ?? node.key)?.name === name);
  return program.body
    .flatMap((statement) => (statement.kind === 'const' ? statement.declarations : []))
    .filter(({ id, init }) => typeof init.value === 'number' && /^[A-Z_\d]+$/.test(id.name))
    .filter(({ id }) => !isShorthand(id.name) && !isKey(id.name))
    .flatMap(({ id, init }) =>
      nodes
        .filter((node) => node.name === id.name && node !== id)
        .map(({ start, end }) => ({ start, end, text: `(${init.raw})` })),
    );
}

export function compactModule(source, parse) {
  const program = parse(source);
  return droppableClasses(edited(source, [...tightTemplates(source, program), ...inlineNumbers(program)]));
}

/** Only for the ES module build, which is the one that bundlers read. Node loads arrow functions more slowly. */
export const compactChunk = (source, parse) => edited(source, arrowFunctions(parse(source)));
