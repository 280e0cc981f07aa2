import { isClassTarget } from '../../../plan/target';
import { planOf } from '../../../plan/plan';
import { isObject } from '../../../support/objects';
import type { DeclaredResponse } from '../../responses/declared';

/** All that Nest reads of a server-sent event. */
const EVENT_KEYS = ['data', 'id', 'type', 'retry', 'comment'];

/** Whether the class stands for the event itself, and not for its data. */
function describesEvent({ target }: DeclaredResponse): boolean {
  const names = isClassTarget(target) ? planOf(target).fields.map(({ name }) => name) : [];
  return names.includes('data') && names.every((name) => EVENT_KEYS.includes(name));
}

/** An event of `@Sse`, with its data written. Text, such as a heartbeat, is sent as it is. */
export function writtenEvent(event: unknown, declared: DeclaredResponse, write: (value: unknown) => unknown): unknown {
  if (!isObject(event)) return event;
  if (describesEvent(declared)) return write(event);
  const kept = Object.fromEntries(EVENT_KEYS.flatMap((key) => (key in event ? [[key, event[key]]] : [])));
  return isObject(event.data) ? { ...kept, data: write(event.data) } : kept;
}
