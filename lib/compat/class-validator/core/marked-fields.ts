import type { TransformMetadata } from 'class-transformer';
import { fieldNamesOf, registry } from '../../../metadata/storage';
import { lineOf, once, type Class } from '../../../support/objects';
import { isMark, markFor, type Mark } from '../../class-transformer/marks';
import { peerStorage } from '../../class-transformer/peer-storage.cjs';
import { fieldsOf } from './fields';

// One of Nest's mapped types keeps no link to its source, so nothing would show that it has left our rules behind. But
// it copies what class-transformer holds for each field that it takes. A field with our rules has a mark there for it to copy.

const storage = /* @__PURE__ */ once(() => ({ found: peerStorage() }));

/** @param holder Under standard decorators it is no class, and Nest's functions do not work. */
function mark(holder: object, name: string): void {
  if (typeof holder === 'function') storage().found?.addTransformMetadata(markFor(holder as Class, name));
}

/** Marks each field that is declared from now on. The main entry cannot, since it knows nothing of class-transformer. */
export function markFields(): void {
  registry.onField ??= mark;
}

function marksOn(model: Class): Mark[] {
  const { found } = storage();
  const table = found && (Reflect.get(found, '_transformMetadatas') as Map<Class, Map<string, TransformMetadata[]>>);
  return [...(table?.get(model)?.values() ?? [])].flat().filter(isMark);
}

/** The advice for a class that is, or extends, a mapped type with fields whose rules it has dropped. */
export function lostRulesOf(model: Class): string | undefined {
  const declared = fieldNamesOf(model) ?? [];
  // Nest does copy the decorators that `keptDecorators()` stands for.
  const isLost = ({ propertyName, declaredIn }: Mark): boolean =>
    !declared.includes(propertyName) && !fieldsOf(declaredIn).onlyKept.has(propertyName);
  const lost = lineOf(model).flatMap(marksOn).filter(isLost);
  if (lost.length === 0) return undefined;
  const { name } = lost[0]!.declaredIn;
  const fields = [...new Set(lost.map(({ propertyName }) => propertyName))];
  return (
    `${model.name} is made by one of Nest's mapped types, which drops the rules of ${name} (${fields.join(', ')}); ` +
    `wrap each such function in keepRules from classvalid/classic, as in keepRules(PartialType)(${name})`
  );
}
