import ts from 'typescript';
import type { Swap } from '../decide/set-up';
import { groupBy } from '../support';
import { isTypeOnly, type FileEdit } from './file-edit';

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

export function writeKeepRules(mappedType: ts.Node, edit: FileEdit): void {
  const wrapped = `${edit.use('classvalid/classic', 'keepRules')}(${mappedType.getText()})`;
  edit.replace(
    mappedType,
    ts.isShorthandPropertyAssignment(mappedType.parent) ? `${mappedType.getText()}: ${wrapped}` : wrapped,
  );
}
