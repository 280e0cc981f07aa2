import type { Code } from '../../codegen/code';
import type { HowRead } from '../../errors/messages';
import type { Definition, Shortcut, Test } from '../../rules/core/definition';
import type { Dictionary } from '../../support/objects';
import type { Report } from './faults';
import type { CheckValue, Run } from './run';

// A parse makes two passes: building converts the input and judges nothing, then checking judges what was built.
// Each piece of either pass has a function for the interpreter, and may have an emitter, which writes the same work out.

/** Converts a present value. What it cannot convert it returns as it is, for the check to refuse. */
export type Build = (raw: unknown, run: Run, depth: number) => unknown;

/**
 * Gives a present value as other fields see it, which is `undefined` if it has the wrong type. Without a context, no
 * condition is asked.
 */
export type View = (value: unknown, run: Run, context?: Dictionary) => unknown;

/** Where a value stands in generated code, which always has the variables `run`, `depth` and `context`. */
export interface EmitContext {
  /** The variable that holds the value. Code that converts the value assigns to it. */
  readonly value: Code;
  /** The value's key in its parent. The value at `depth` itself has none. */
  readonly key?: string | Code | undefined;
  /** How many keys lie between `depth` and the parent. */
  readonly level: number;
  /** A variable that building sets where the value is text that starts with a visible ASCII character. */
  readonly isVisible?: Code | undefined;
  /** In a loop: writes out the building of a class in place of a call, where that pays. */
  readonly inline?: ((node: object, at: EmitContext) => Code | false) | undefined;
  /** The value is known to be `null` or `undefined`. */
  readonly isAbsent?: boolean | undefined;
}

/** `giveUp` is a statement that jumps out of the chain. */
export type Emit = (at: EmitContext, giveUp: Code) => Code | false;

export interface Builder {
  readonly build: Build;
  /** Without it, generated code calls `build`, and then cannot screen. */
  readonly emitBuild?: ((at: EmitContext) => Code) | undefined;
}

/** A synchronous test, with the issue for a value that fails it. */
export interface Predicate {
  readonly test: Test;
  readonly report: Report;
  readonly howRead?: HowRead | undefined;
  /** Set for a user's function, which gets a scope. It names the field in a mistake. */
  readonly where?: string | undefined;
  readonly shortcut?: Shortcut | undefined;
}

/** One link of a chain. */
export interface Step {
  readonly check: CheckValue;
  readonly seesAbsent?: boolean | undefined;
  /** Its outcome may be a new value. */
  readonly rewrites?: boolean | undefined;
  readonly predicate?: Predicate | undefined;
  /** The rule that it stands for. The engine's own steps, such as an implied type's, have none. */
  readonly rule?: Definition | undefined;
  /** Under `allFailures`: runs the rest of the chain once this step has failed. Its outcome is `FAILED`. */
  readonly afterFailure?: CheckValue | undefined;
  /** Reports a failure as `check` would, and then gives up. Without it, generated code calls `check`. */
  readonly emitCheck?: Emit | undefined;
  /** Gives up unless the value is sure to pass unchanged. It reports nothing, and calls no function of the user's. */
  readonly emitScreen?: Emit | undefined;
}
