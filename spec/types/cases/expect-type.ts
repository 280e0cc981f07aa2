type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `expectType(value).toBe<T>()` compiles only if the value's type is exactly `T`. */
export declare function expectType<Actual>(value: Actual): {
  toBe<Expected>(this: Same<Actual, Expected> extends true ? unknown : { actual: Actual; expected: Expected }): void;
};

// @ts-expect-error a subtype is not the same
expectType('a' as const).toBe<string>();
// @ts-expect-error nor is any
expectType(JSON.parse('')).toBe<string>();
