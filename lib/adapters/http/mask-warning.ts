import { chainsOf, classesReachedBy, fieldsOf, withInnerChains, withNestedClasses } from '../../audit/walk';
import { perClass } from '../../metadata/storage';
import type { ChainPlan } from '../../plan/chain-plan';
import { MASK } from '../../rules/core/secret';
import { isPlainObject, type Class } from '../../support/objects';
import { chainOfTarget, keysOfField } from './keys';
import type { Log } from './log';

// A client that shares a class and sends `JSON.stringify(data)` sends the mask in place of each secret.

/** The names of the fields that have been warned of, by class. A rule at the root stands for itself. */
const warned = perClass(() => new Set<string>()) as (owner: object) => Set<string>;

interface SecretField {
  readonly owner: object;
  readonly name: string;
  /** The keys that hold it. A secret at the root has none. */
  readonly keys: readonly string[];
}

const holdsSecret = (chain: ChainPlan): boolean => withInnerChains(chain).some(({ secret }) => secret);

const secretsOf = (model: Class): SecretField[] =>
  fieldsOf(model)
    .filter((field) => chainsOf(field).some(holdsSecret))
    .map((field) => ({ owner: model, name: `${model.name}.${field.name}`, keys: keysOfField(model, field) }));

const secretsIn = perClass((target): SecretField[] => {
  const chain = chainOfTarget(target);
  const fields = withNestedClasses(classesReachedBy(chain, [])).flatMap(({ model }) => secretsOf(model));
  return holdsSecret(chain) ? [{ owner: target, name: 'a secret', keys: [] }, ...fields] : fields;
}) as (target: object) => SecretField[];

/** It goes by the input, since a transform may have hashed what it was given. */
function holdsMask(input: unknown, keys: readonly string[]): boolean {
  const seen = new Set<unknown>();
  const waiting = [{ value: input, isSecret: keys.length === 0 }];
  for (const { value, isSecret } of waiting) {
    if (isSecret && value === MASK) return true;
    if (!(Array.isArray(value) || isPlainObject(value)) || seen.has(value)) continue;
    seen.add(value);
    for (const [key, inner] of Object.entries(value))
      waiting.push({ value: inner, isSecret: isSecret || keys.includes(key) });
  }
  return false;
}

/** Warns once for each field in which input that has passed held a secret's mask. */
export function warnOfMasks(target: object, input: unknown, log: Log): void {
  for (const { owner, name, keys } of secretsIn(target)) {
    if (warned(owner).has(name) || !holdsMask(input, keys)) continue;
    warned(owner).add(name);
    log.warn(
      `A request gave ${name} the mask ${MASK} as its value. The client should send dump(data, { revealSecrets: true }); ` +
        'to refuse the mask, write isSecret({ refuseMask: true })',
    );
  }
}
