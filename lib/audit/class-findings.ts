import { leftoverFieldsOf } from '../compat/class-validator/core/fields';
import { metadataOf } from '../compat/class-validator/core/storage';
import { isModel, readDeclarations } from '../metadata/storage';
import { sourcesOf } from '../model/derived/derived';
import { blankOf, type FieldPlan } from '../plan/plan';
import { findDescriptor, type Class } from '../support/objects';
import type { Finding, Flaw } from './finding';
import { isTrusted, uncheckedInField } from './unchecked';
import { chainsOf, fieldsOf, type Reached } from './walk';

const SETTER: Flaw = {
  code: 'setter_before_rules',
  message:
    'its setter is given the input before the rules have passed; move its work to the option after, or add trusted()',
};

const STATE: Flaw = {
  code: 'undecorated_state',
  message:
    'it has no decorator, so validate(plainToInstance(…)) lets a client set it; ' +
    'make it #private or, if it is input, add @Validated(…)',
};

const LEFTOVER: Flaw = {
  code: 'class_validator_decorator',
  message: 'its class-validator decorator does not run; write it as a rule in @Validated(…), or add keptDecorators()',
};

/** A derived class has the members of its sources, but not their decorators. */
const withSources = (model: Class): Class[] => [model, ...sourcesOf(model).flatMap(withSources)];

const isDeclared = (model: Class, name: string): boolean => fieldsOf(model).some((field) => field.name === name);

/** An experimental decorator is not told of the keyword `accessor`, but tsc names the storage after it. */
const isAutoAccessor = (model: Class, name: string, setter: unknown): boolean =>
  String(setter).includes('_accessor_storage') ||
  withSources(model)
    .flatMap(readDeclarations)
    .some(({ fields }) => fields.some((field) => field.name === name && field.isAutoAccessor));

function flawsOfField(field: FieldPlan, model: Class): Flaw[] {
  const { get, set } = findDescriptor(model.prototype, field.name) ?? {};
  const chains = chainsOf(field);
  const replaced = chains.flatMap(({ losses = [] }) =>
    losses.map((message): Flaw => ({ code: 'replaced_rule', message })),
  );
  // No input reaches a field that has only a getter.
  if (get && !set) return replaced;
  const unchecked = chains.map((chain) => uncheckedInField(chain, field.designType)).find(Boolean);
  const runsSetter = set && !isAutoAccessor(model, field.name, set) && !chains.every(isTrusted);
  return [...(unchecked ? [unchecked] : []), ...replaced, ...(runsSetter ? [SETTER] : [])];
}

function leftoversOf(model: Class): string[] {
  const inherited = sourcesOf(model).flatMap(leftoversOf);
  const isKept = (name: string): boolean => isDeclared(model, name) || Object.hasOwn(blankOf(model), name);
  return [...new Set([...leftoverFieldsOf(model), ...inherited.filter(isKept)])];
}

/** class-transformer leaves a function as it is, and a tagged union has checked its tag. */
function stateOf({ model, tags }: Reached): string[] {
  const theirs = withSources(model).flatMap((each) => metadataOf(each));
  return Object.entries(isModel(model) ? blankOf(model) : {})
    .filter(([name, value]) => typeof value !== 'function' && !tags?.includes(name) && !isDeclared(model, name))
    .map(([name]) => name)
    .filter((name) => !theirs.some(({ propertyName }) => propertyName === name));
}

/** The findings in the class's own fields, each under the field's bare name. */
export function findingsIn(reached: Reached): Finding[] {
  const { model } = reached;
  const at = (field: string, { code, message }: Flaw): Finding => ({
    field,
    code,
    message: `${model.name}.${field}: ${message}`,
  });
  const findings = [
    ...fieldsOf(model).flatMap((field) => flawsOfField(field, model).map((flaw) => at(field.name, flaw))),
    ...stateOf(reached).map((name) => at(name, STATE)),
    ...leftoversOf(model).map((name) => at(name, LEFTOVER)),
  ];
  // The chains of a field's groups may show the same flaw.
  return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}
