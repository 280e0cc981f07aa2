import ts from 'typescript';
import type { Swap } from '../decide/set-up';
import type { Reference } from '../read/references';
import { groupBy } from '../support';
import type { FileEdit } from './file-edit';
import { CLASSIC_RULES, isTypeOnly } from './imports';

/** In `{ ValidationPipe }` and `export { ValidationPipe }`, the name is a key too. */
const isKey = ({ node: { parent } }: Swap): boolean =>
  ts.isShorthandPropertyAssignment(parent) || ts.isExportSpecifier(parent);

export function writeSwaps(swaps: readonly Swap[], edit: FileEdit): void {
  for (const [binding, all] of groupBy(swaps, (swap) => swap.binding)) {
    for (const { node, module, name, origin } of all) {
      edit.release(node);
      const local = binding.name!.text;
      const isRenamed = name !== origin.name && local === origin.name && !isTypeOnly(binding) && !all.some(isKey);
      if (ts.isIdentifier(node) && !isRenamed) edit.add({ module, name, local, isType: isTypeOnly(binding) });
      else edit.replace(node, edit.use(module, name));
    }
  }
}

/** 0.2.0 imported the object `classic`, of which a bundler can drop nothing. */
export function writeClassicImport({ node, binding }: Reference, edit: FileEdit): void {
  edit.release(node);
  edit.add({ module: CLASSIC_RULES, name: '*', local: binding.name!.text, isType: false });
}

export function writeKeepRules(mappedType: ts.Node, edit: FileEdit): void {
  const wrapped = `${edit.use('classvalid/classic', 'keepRules')}(${mappedType.getText()})`;
  edit.replace(
    mappedType,
    ts.isShorthandPropertyAssignment(mappedType.parent) ? `${mappedType.getText()}: ${wrapped}` : wrapped,
  );
}
