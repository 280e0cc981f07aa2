import { buildElement, isLooseFor, limitIssueOf, newRun, type ChainNode, type Run, type View } from '../engine';
import { NO_PARAMS } from '../errors/issue';
import { namesClass, reachOf } from '../rules/core/definition';
import { isAbsent, isObject, once } from '../support/objects';

const idle = /* @__PURE__ */ once(newRun);

/**
 * What a union's or a `when`'s chain will build from a value, for the other fields, whose rules may run first. To build
 * a class would run the user's functions twice, so they see its input as it was sent.
 */
export function previewOf(chain: ChainNode): (value: unknown, run: Run) => unknown {
  if (!chain.build || namesClass(chain.plan.rules)) return (value) => (chain.isEmpty?.(value) ? undefined : value);
  const hasParts = !!chain.plan.type?.collection;
  return (value, run) => {
    // A value with no parts needs no run of its own.
    if (!hasParts && !isObject(value)) return chain.isEmpty?.(value) ? undefined : chain.build!(value, idle(), 0);
    try {
      return buildElement(chain, value, newRun().begin(run.call.options), 0);
    } catch (thrown) {
      // The field's own check reports a limit, at the right path.
      if (!limitIssueOf(thrown)) throw thrown;
      return undefined;
    }
  };
}

/** Whether the chain's built-in rules that read no other field refuse the value. */
const refuses = ({ steps }: ChainNode, value: unknown): boolean =>
  steps.some(
    ({ predicate }) => predicate && !predicate.where && predicate.test(value, NO_PARAMS, undefined as never) !== true,
  );

interface Alternative {
  readonly chain: ChainNode;
  readonly preview: ReturnType<typeof previewOf>;
  readonly hasClass: boolean;
  /** Its rules need nothing but the value. */
  readonly isLocal: boolean;
}

/** Other fields see what the first alternative that is likely to pass makes of the value, or else the first of its type. */
export function unionViewOf(forObjects: readonly ChainNode[], forPrimitives: readonly ChainNode[]): View {
  const link = (chain: ChainNode): Alternative => ({
    chain,
    preview: previewOf(chain),
    hasClass: namesClass(chain.plan.rules),
    isLocal: reachOf(chain.plan.rules).siblings.length === 0 && !chain.rewrites,
  });
  const [objects, primitives] = [forObjects.map(link), forPrimitives.map(link)];
  return (value, run, context) => {
    let fallback: unknown;
    for (const { chain, preview, hasClass, isLocal } of isObject(value) ? objects : primitives) {
      const { view, plan } = chain;
      const built = preview(value, run);
      if (isAbsent(built) || (plan.choices && !plan.choices.includes(built))) continue;
      const type = hasClass ? plan.structure?.type : undefined;
      const shown = type ? (type.test(built) ? built : undefined) : view ? view(built, run, context) : built;
      if (shown === undefined) continue;
      if (!isLooseFor(plan.type, value) && !(isLocal && !isObject(value) && refuses(chain, built))) return shown;
      fallback ??= shown;
    }
    return fallback;
  };
}
