import { isObject } from '../support/objects';

/**
 * Throws if a decorator factory was itself put on a member, as in `@Validated name`. The compiled code would drop
 * the decorator that it returns, and the member would go unchecked.
 */
export function refuseUncalled(factory: string, [target, key]: readonly unknown[]): void {
  const advice = `write @${factory}(), with ()`;
  if (isObject(key) && 'addInitializer' in key) throw new TypeError(`${String(key.name)}: ${advice}`);
  if (typeof key !== 'string') return;
  const owner = isObject(target) && Object.hasOwn(target, 'constructor') ? target.constructor : target;
  // A rule followed by text is another mistake; unlike a class, a rule has no prototype.
  if (typeof owner === 'function' && owner.prototype) throw new TypeError(`${owner.name}.${key}: ${advice}`);
}
