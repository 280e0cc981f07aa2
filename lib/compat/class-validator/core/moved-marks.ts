import type { TransformMetadata } from 'class-transformer';
import { fieldNamesOf } from '../../../metadata/storage';
import { lineOf, once, type Class } from '../../../support/objects';
import { isMark, markFor, type Mark } from '../../class-transformer/marks';
import { peerStorage } from '../../class-transformer/peer-storage.cjs';

// One of Nest's mapped types keeps no link to its source, so nothing would show that it has left our rules behind. But
// it copies what class-transformer holds for each field that it takes. A moved field has a mark there for it to copy.

const storage = /* @__PURE__ */ once(() => ({ found: peerStorage() }));

/** @param holder Under standard decorators it is no class, and Nest's functions do not work. */
export function markMoved(holder: object, name: string): void {
  if (typeof holder === 'function') storage().found?.addTransformMetadata(markFor(holder as Class, name));
}

function marksOn(model: Class): Mark[] {
  const { found } = storage();
  const table = found && (Reflect.get(found, '_transformMetadatas') as Map<Class, Map<string, TransformMetadata[]>>);
  return [...(table?.get(model)?.values() ?? [])].flat().filter(isMark);
}

/** The advice for a class that is, or extends, a mapped type with fields whose rules it has dropped. */
export function lostRulesOf(model: Class): string | undefined {
  const lost = lineOf(model).flatMap((owner) =>
    marksOn(owner).filter(({ propertyName }) => !fieldNamesOf(owner)?.includes(propertyName)),
  );
  if (lost.length === 0) return undefined;
  const { name } = lost[0]!.movedIn;
  const fields = [...new Set(lost.map(({ propertyName }) => propertyName))];
  return (
    `${model.name} is made by one of Nest's mapped types, which drops the rules of ${name} (${fields.join(', ')}); ` +
    `wrap each such function in keepRules from classvalid/classic, as in keepRules(PartialType)(${name})`
  );
}
