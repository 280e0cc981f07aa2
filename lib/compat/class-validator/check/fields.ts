import { code, compile, type Code } from '../../../codegen/code';
import { canGenerate } from '../../../engine';
import type { Class, Dictionary } from '../../../support/objects';
import { isSkipped } from '../core/settings';
import type { Call, CheckObject } from './call';
import { isStopped, runJudge, weigh, type Subject } from './constraint';
import { runNested } from './nested';
import type { Objection, ToValue } from './objections';
import type { Field, Judge } from './plan';

// As in the engine, the work has two forms. The code asks the usual constraint itself, and calls the rest.

export function checkValue(subject: Subject, call: Call, objections: Objection[]): void {
  const { field, object, value } = subject;
  let goesOn = true;
  // Every condition is asked, also after one has said no.
  for (const condition of field.conditions) goesOn = !!condition(object, value) && goesOn;
  if (!goesOn) return;
  let objection: ToValue | undefined;
  for (const judge of field.presence) objection = runJudge(judge, subject, objection, call);
  if (!isSkipped(value, call.settings)) {
    for (const judge of field.judges) objection = runJudge(judge, subject, objection, call);
    if (field.nested.length > 0) objection = runNested(subject, objection, call);
  }
  if (objection) objections.push(objection);
}

function checkField(field: Field, object: object, call: Call, objections: Objection[]): void {
  const value = (object as Dictionary)[field.name];
  if (!field.awaitsValue || !(value instanceof Promise)) return checkValue({ field, object, value }, call, objections);
  call.pending.push(value.then((settled) => checkValue({ field, object, value: settled }, call, objections)));
}

function emitJudge(judge: Judge, subject: Code, model: Class): Code {
  const { decorator, constraints } = judge;
  const [constraint, ...more] = constraints;
  if (!constraint?.inline || constraint.registered.async || more.length > 0 || decorator.each || decorator.validateIf)
    return code`objection = ${runJudge}(${judge}, ${subject}, objection, call);`;
  const args = code`{ targetName: ${model.name}, property: ${decorator.propertyName}, object, value, constraints: ${decorator}.constraints }`;
  return code`if (!${isStopped}(objection, call) && (verdict = ${constraint.inline}.validate(value, ${args})) !== true)
    objection = ${weigh}(verdict, ${constraint}, ${subject}, objection, call);`;
}

function emitField(field: Field, model: Class): Code {
  if (field.awaitsValue) return code`${checkField}(${field}, object, call, objections);`;
  const subject = code`{ field: ${field}, object, value }`;
  const emitAll = (judges: readonly Judge[]): Code[] => judges.map((judge) => emitJudge(judge, subject, model));
  return code`value = object[${field.name}];
    if (true ${field.conditions.map((condition) => code`& !!${condition}(object, value)`)}) {
      let objection;
      ${emitAll(field.presence)}
      if ((value !== undefined && value !== null) || !${isSkipped}(value, call.settings)) {
        ${emitAll(field.judges)}
        ${field.nested.length > 0 && code`objection = ${runNested}(${subject}, objection, call);`}
      }
      if (objection) objections.push(objection);
    }`;
}

/** Runs class-validator's decorators on the instances of one class. */
export function fieldsCheck(fields: readonly Field[], model: Class): CheckObject {
  if (!canGenerate() || fields.length === 0)
    return (object, call, objections) => fields.forEach((field) => checkField(field, object, call, objections));
  return compile(code`function (object, call, objections) {
    let value, verdict;
    ${fields.map((field) => emitField(field, model))}
  }`);
}
