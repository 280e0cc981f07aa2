import type { Issue } from '../../../errors/issue';
import type { Dictionary } from '../../../support/objects';
import type { Settings } from '../core/settings';

/** Deletes the keys that have no rule, the class's own undecorated state too, or gives an issue for each. */
export function applyWhitelist(object: Dictionary, hasRule: (key: string) => boolean, settings: Settings): Issue[] {
  // Nest sets `constructor` on a body that is no object, and class-validator lets that key be.
  const isStray = (key: string): boolean => key !== 'constructor' && !hasRule(key);
  const strays = settings.whitelist ? Object.keys(object).filter(isStray) : [];
  if (settings.forbidNonWhitelisted) {
    return strays.map((key) => ({ path: [key], code: 'unknown_field', message: 'Unknown field', params: {} }));
  }
  for (const key of strays) delete object[key];
  return [];
}
