// Shapes TypeDoc's model of the entries into what a reader expects.
import { resolve } from 'node:path';
import { CommentTag, Converter, ReflectionFlag, ReflectionKind } from 'typedoc';

/** A rule is a constant that `ruleFactory` returns, which TypeDoc would show as a variable. */
function showAsFunction(variable) {
  const { signatures, children } = variable.type?.declaration ?? {};
  if (signatures?.length !== 1 || children) return;
  Object.assign(signatures[0], { name: variable.name, parent: variable, comment: variable.comment });
  Object.assign(variable, { kind: ReflectionKind.Function, signatures });
  variable.type = variable.comment = variable.defaultValue = undefined;
  variable.setFlag(ReflectionFlag.Const, false);
}

/** @param importNames The name by which a program imports each entry, by the full path of its source. */
export function shapeReference(converter, importNames) {
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.fileName;
    if (file) reflection.name = importNames.get(resolve(file)) ?? reflection.name;
  });

  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    project.getReflectionsByKind(ReflectionKind.Variable).forEach(showAsFunction);
    for (const entry of project.children) {
      entry.comment?.blockTags.push(new CommentTag('@category', [{ kind: 'text', text: 'API reference' }]));
    }
  });
}
