import { allRules, isStructure, opened, type Rule } from '../../properties/programs/program';
import { resolve, type ResolvedField } from '../../properties/programs/resolve';
import type { Observation } from '../../properties/programs/run';
import { addedCalls, mapParts, mentions, partsOf, rulesOf, type Setting } from '../difference';
import { accepted, calledLess, calledMore, confinedTo, rebuilt, refused } from './confined';
import type { Correction } from './correction';

const kindOf = ({ is, names }: Rule) => `${is} ${names}`;

/** Whether two structures stand side by side that differ or hold a transform, or will once their parts are joined. */
function mixes(chain: Rule[]): boolean {
  const structures = opened(chain).filter(isStructure);
  const parts = [0, 1, 2].map((at) => structures.flatMap(({ chains }) => chains[at] ?? []));
  const transforms = structures.length > 1 && mentions(structures, 'transform');
  return transforms || new Set(structures.map(kindOf)).size > 1 || (structures.length > 0 && parts.some(mixes));
}

/** A subclass's structure still takes the place of its parent's, and one group's of another's. */
export function hasSeveral({ decorators }: ResolvedField, { classes }: Setting): boolean {
  const isJoined = classes.some(({ base }) => base?.is === 'IntersectionType');
  return decorators.some(({ owner, options }) => {
    const beside = decorators.filter(
      (other) => isJoined || (other.owner === owner && other.options.groups === options.groups),
    );
    return mixes(beside.flatMap(({ rules }) => rules));
  });
}

const CLASH = /^TypeError: (C\d)\.(\w+): (?:\w+\(\): )*no value can pass both \w+\(\) and \w+\(\); remove one, /;

const withoutRepeats = ({ result = '', calls }: Observation) =>
  [result, ...calls].map((text) => mapParts(text, (parts) => [...new Set(parts)])).join('\n');

const convertsLate = (rule: Rule) => rule.is === 'when' || rule.is === 'anyOf' || mentions([rule], 'transform');

const mergesLate = (chain: Rule[]) =>
  allRules(chain).some(({ is, chains }) => is === 'setOf' && allRules(chains.flat()).some(convertsLate));

export const STRUCTURES: Correction[] = [
  {
    was: 'of two structures that no value can pass both of, the later alone applies',
    is: 'the class is a TypeError that names them',
    amend({ today, program }) {
      const [, model, name] = CLASH.exec(today.error ?? '') ?? [];
      const field = model && resolve(program.classes, model).fields.find((each) => each.name === name);
      return !!field && mixes(rulesOf(field)) && { error: today.error, calls: [] };
    },
  },
  {
    was: "of a field's two different structures the later alone applies, and it sees what the earlier has transformed",
    is: 'both apply to the input, so that field may have other issues, or be built by the other structure',
    amend: confinedTo(hasSeveral, refused, rebuilt),
  },
  {
    was: "the earlier structure's transform runs ahead of the later one's rules, and its classes' validators do not run",
    is: 'the rules of both come first, and the validators of both run',
    amend: confinedTo(hasSeveral, calledLess(/^transform\(/), calledMore(/^(whole|early|waiting)\(/)),
  },
  {
    was: 'setOf keeps two equal objects that a transform or a when has made',
    is: 'it keeps one',
    amend({ step, fields, released, today }) {
      const isShorter = `${today.result}${today.calls}`.length < `${released.result}${released.calls}`.length;
      const fits = isShorter && mergesLate([...(step.chain ?? []), ...fields.flatMap(rulesOf)]);
      return (
        fits &&
        withoutRepeats(released) === withoutRepeats(today) && { ...released, result: today.result, calls: today.calls }
      );
    },
  },
  {
    was: 'uniqueItems() refuses those equal objects',
    is: 'it judges the Set that keeps one',
    amend: confinedTo(
      (field) => mergesLate(rulesOf(field)) && mentions(rulesOf(field), 'uniqueItems'),
      accepted(/^unique_items$/),
    ),
  },
  {
    was: 'a setter is given the array or the object that a union then makes a Set or a Map of',
    is: 'it is given only the Set or the Map',
    amend({ fields, released, today }) {
      const unions = allRules(fields.flatMap(rulesOf)).filter(({ is }) => is === 'anyOf');
      const builds = allRules(unions).some(({ is }) => is === 'setOf' || is === 'mapOf');
      const dropped = builds && addedCalls(today, released);
      return dropped && dropped.every((call) => /^set\([[{]/.test(call)) && { ...released, calls: today.calls };
    },
  },
  {
    was: 'the params of any_of are {}',
    is: 'they have the first issue of each alternative',
    amend({ released, today }) {
      const issues = released.issues?.map((issue, at) => {
        const params = today.issues?.[at]?.params ?? '';
        return issue.code === 'any_of' && /^\{"issues":\[.*\]\}$/s.test(params) ? { ...issue, params } : issue;
      });
      return { ...released, issues };
    },
  },
  {
    was: 'audit has a replaced_rule for each structure or transform that a later one follows',
    is: 'it has one only where a rule is lost, and names strictInheritance',
    amend({ step, released, today }) {
      if (step.via !== 'audit' || !released.result || !today.result) return undefined;
      const findingsOf = (result: string) => partsOf(result.slice(1, -1));
      const now = findingsOf(
        today.result.replaceAll(', or ask for both with configure({ strictInheritance: true })', ''),
      );
      const kept = findingsOf(released.result).filter(
        (each) => now.includes(each) || !each.includes('"replaced_rule"'),
      );
      return `${kept}` === `${now}` && today;
    },
  },
];
