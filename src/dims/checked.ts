// How a parameter is checked. Inferring the argument, judging it and completing it are kept apart.

/** A place for the compiler to infer `Given` from. It is `never` once `Given` is known. */
export type Capture<Given> = [Given, 0] extends [unknown, 1] ? Given : never;

/** `X` once it is known. While it is generic, it reads as `Bound` and accepts any `Bound`. */
export type Deferred<X, Bound = unknown> = ((X extends unknown
  ? [X]
  : never) & {} extends infer R extends Bound[]
  ? R
  : never)[number];

/** Accepts everything, as `unknown` does, but leaves the other members of a union in place. */
export type Anything = {} | null | undefined;

/**
 * A parameter that infers `Given`, and refuses it if there is a `Problem`: a type that the argument
 * can't have, and that the compiler therefore prints. The editor completes from `Hints`. Inside a
 * generic function the problem may be undecided, and the check is then left to run time.
 *
 * An optional parameter is written `Checked<...> | void`: with `?`, the compiler would strip
 * `undefined` from `Given`, and the result's type would ignore that case.
 */
export type Checked<Given, Problem, Hints = never> =
  Capture<Given> | Deferred<[Problem] extends [never] ? Hints | Anything : Problem>;

/** Puts a problem on one key of an object, so that the error points there. */
export type Blame<Key, Problem> = [Problem] extends [never]
  ? never
  : { [K in Key & PropertyKey]: Problem };

/** `First`, or `Second` if there is no first problem. */
export type Or<First, Second> = [First] extends [never] ? Second : First;
