import {
  checkElements,
  compiled,
  completeAll,
  linkChain,
  linkTarget,
  type ChainNode,
  type Mode,
  type Program,
} from '../../engine';
import { isModel } from '../../metadata/storage';
import { planChain } from '../../plan/chain-plan';
import { buildAt, checkAt } from '../../structures/elements';

/** What a method's arguments are checked against, by position. */
export interface Signature {
  /** `Class.method`, for errors. */
  readonly name: string;
  readonly targets: readonly unknown[];
  /** The targets are the types that the compiler emitted. */
  readonly inferred: boolean;
}

/** An emitted `String` or `Array` asks for no conversion, so the value is checked and handed on as it is. */
function linkEmittedType(type: unknown, where: string, mode: Mode): ChainNode | undefined {
  const plan = planChain([], type);
  const found = { children: [] };
  return plan.type && linkChain(plan, { mode: mode.validating(), found, where, trim: false, coerce: false });
}

function linkArguments({ name, targets, inferred }: Signature, mode: Mode): Program {
  const checked = targets.flatMap((target, position) => {
    if (target === undefined) return [];
    const chain = inferred && !isModel(target) ? linkEmittedType(target, name, mode) : linkTarget(target, mode);
    return chain ? { position, chain: compiled(chain, mode), ...completeAll(chain.found, mode) } : [];
  });
  if (checked.length === 0) {
    throw new TypeError(`${name}: no parameter has a type that can be checked; give @ValidateArgs() its targets`);
  }
  return {
    name,
    asyncAt: checked.find(({ asyncAt }) => asyncAt)?.asyncAt,
    waits: checked.some(({ waits }) => waits),
    run(given, run) {
      const args = (run.call.root = [...(given as unknown[])]);
      const store = (values: readonly unknown[]): unknown[] => {
        checked.forEach(({ position }, index) => position < args.length && (args[position] = values[index]));
        return args;
      };
      store(checked.map(({ chain, position }) => buildAt(chain, args[position], position, run, 0)));
      return checkElements(
        checked.length,
        run,
        0,
        (index, branch) => {
          const { chain, position } = checked[index]!;
          return checkAt(chain, args[position], position, {}, branch, 0);
        },
        store,
      );
    },
  };
}

/** A program that takes the list of arguments, and gives the list to call the method with. */
export function argumentsProgram(signature: Signature, mode: Mode): Program {
  if (!mode.programs.has(signature)) mode.programs.set(signature, linkArguments(signature, mode));
  return mode.programs.get(signature)!;
}
