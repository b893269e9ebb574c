type IsAny<T> = 0 extends 1 & T ? true : false;
type AreSame<A, B> = [A, B] extends [B, A] ? true : false;
type Verdict<Actual, Expected> = IsAny<Actual> extends true ? false : AreSame<Actual, Expected>;

/** `typeOf(value).is<T>(true)` compiles only if `value` has the type `T`, which `any` does not. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(verdict: Verdict<Actual, Expected>): void;
};
