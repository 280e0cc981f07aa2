import { readObject, withConversionsOf, type ObjectNode, type Run } from '../../engine';
import { readKey, setOwn, type Dictionary } from '../../support/objects';
import { currentValues, type Draft } from './draft';

/** A draft as plain input for `parse`, and the undeclared keys that `parse` would take for a field's. */
function inputOf(node: ObjectNode, draft: Draft): { input: Dictionary; impostors: string[] } {
  const input: Dictionary = {};
  const impostors: string[] = [];
  const addUnknown = (key: string, value: unknown): void => {
    if (value === undefined) return;
    if (node.known.has(key)) impostors.push(key);
    else setOwn(input, key, value);
  };
  for (const [name, value] of currentValues(draft)) {
    const field = node.fields.find((candidate) => candidate.name === name);
    const label = draft.labels.get(name);
    if (!field) addUnknown(node.extra === 'forbid' ? (label ?? name) : name, value);
    else if (field.keys.length === 0) addUnknown(label ?? field.label, value);
    else if (value !== undefined) setOwn(input, field.keys.find((key) => key === label) ?? field.keys[0]!, value);
  }
  for (const key of draft.unknownKeys) addUnknown(key, readKey(draft.source, key));
  // A tag that class-transformer took off is still needed by a field or a union that declares it.
  for (const tag of [draft.tag, ...(node.tag?.keys ?? [])]) {
    const isLost = tag !== undefined && node.known.has(tag) && readKey(input, tag) === undefined;
    if (isLost) setOwn(input, tag, readKey(draft.source, tag));
  }
  return { input, impostors };
}

/** Builds a new instance from the draft's values, and leaves the rest of what it knows for the check. */
export function buildFromDraft(node: ObjectNode, draft: Draft, run: Run, depth: number): unknown {
  const { input, impostors } = inputOf(node, draft);
  const built = readObject(node, withConversionsOf(draft.source, input), run, depth) as object;
  const { call } = run;
  if (impostors.length > 0 && node.extra === 'forbid')
    call.noteOn(built).unknownKeys = [...(call.noteOn(built).unknownKeys ?? []), ...impostors];
  for (const { name, label: preferred } of node.fields) {
    const label = draft.labels.get(name);
    if (label !== undefined && label !== preferred) call.noteOnField(built, name).label = label;
  }
  for (const [name, issue] of draft.failures) {
    const note = call.noteOn(built);
    // A `before` validator may move values between fields, so there the whole object fails.
    if (!node.before && node.fields.some((field) => field.name === name))
      call.noteOnField(built, name).check = (_value, _context, checking) => checking.add(issue);
    else note.rejection = [...(note.rejection ?? []), { ...issue, path: issue.path.slice(depth) }];
  }
  return built;
}
