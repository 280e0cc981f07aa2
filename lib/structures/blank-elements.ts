import { code } from '../codegen/code';
import { callCheck, checkElements, isBlankSection } from '../engine';
import type { ChainNode, LinkContext, LinkedStructure, Run } from '../engine';
import { namesClass } from '../rules/core/definition';
import { isSet } from '../support/objects';
import { buildAt, checkAt } from './elements';

/**
 * Under `emptyAsAbsent: 'deep'`, has a list or a set drop its blank elements. The other rules of its chain see it without
 * them, but an issue's index must still name an input of the form.
 *
 * @param collect Makes the list or the set.
 */
export function withoutBlanks(
  linked: LinkedStructure,
  chain: ChainNode,
  { mode }: LinkContext,
  collect: (elements: unknown[], run: Run, depth: number) => object,
): LinkedStructure {
  if (!mode.parsing || mode.emptyAsAbsent !== 'deep') return linked;
  const isRow = namesClass(chain.plan.rules);
  const isBlank = (raw: unknown): boolean =>
    raw === undefined || !!chain.isEmpty?.(raw) || (isRow && isBlankSection(raw, chain.child));
  const hasBlank = (raw: unknown): raw is unknown[] => Array.isArray(raw) && raw.findIndex(isBlank) >= 0;
  const { emitBuild, emitCheck } = linked;
  const own: LinkedStructure = {
    ...linked,
    build(raw, run, depth) {
      if (!hasBlank(raw)) return linked.build(raw, run, depth);
      run.enter(depth);
      const indexes = [...raw.keys()].filter((index) => !isBlank(raw[index]));
      const elements = indexes.map((index) => buildAt(chain, raw[index], index, run, depth));
      const list = collect(elements, run, depth);
      Object.assign(run.call.noteOn(list), { elements, indexes });
      return list;
    },
    emitBuild:
      emitBuild &&
      ((at, otherwise) => code`if (${hasBlank}(${at.value})) ${otherwise} else { ${emitBuild(at, otherwise)} }`),
    check(list, context, run, depth) {
      const { elements, indexes } = run.call.notes?.get(list as object) ?? {};
      if (!elements || !indexes) return linked.check(list, context, run, depth);
      return checkElements(
        elements.length,
        run,
        depth,
        (place, branch) => checkAt(chain, elements[place], indexes[place]!, context, branch, depth),
        (values) => {
          if (!linked.rewrites) return list;
          // A transform may make two objects of a repeat, which must still fall away from a set.
          const unseen = isSet(list) ? new Set(list) : undefined;
          return collect(
            values.filter((_, place) => unseen?.delete(elements[place]) ?? true),
            run,
            depth,
          );
        },
      );
    },
    emitCheck:
      emitCheck &&
      ((at, giveUp) =>
        code`if (run.call.notes?.has(${at.value})) { ${callCheck(own, at, giveUp)} } else { ${emitCheck(at, giveUp)} }`),
  };
  return own;
}
