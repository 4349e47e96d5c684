// How a parameter is checked. Inferring the argument, judging it and completing it are kept apart.

/** `Accepted`, once `Given` is known. The branch that is never taken is where it is inferred. */
export type Inferring<Given, Accepted> = [Given, 0] extends [unknown, 1] ? Given : Accepted;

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
 * Such a parameter is never optional: `?` would strip `undefined` from `Given`, and `| void` would
 * keep just one member of a union. A method has one signature for each count of arguments instead.
 * Only one of them fits a call, so an error never reads "No overload matches".
 */
export type Checked<Given, Problem, Hints = never> = Inferring<
  Given,
  Deferred<
    [Problem] extends [never]
      ? Hints | Anything
      : // The editor completes with inference switched off, so that `Given` is `unknown`.
        unknown extends Given
        ? Hints | Problem
        : Problem
  >
>;

/** Puts a problem on one key of an object, so that the error points there. */
export type Blame<Key, Problem> = [Problem] extends [never]
  ? never
  : { [K in Key & PropertyKey]: Problem };

/** `First`, or `Second` if there is no first problem. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/** `Blame` for a key of `O`. It keeps the key's declaration, or the editor would offer it back. */
export type BlameIn<O, Key extends keyof O, Problem> = [Problem] extends [never]
  ? never
  : [keyof O & Inherited] extends [never]
    ? { [K in keyof Pick<O, Key>]-?: Problem }
    : { [K in keyof Pick<O, Key | (keyof O & Inherited)>]-?: K extends Key ? Problem : unknown };

/** Every object has these keys, so a valid dim of such a name would be held against the method. */
export type Inherited = keyof typeof Object.prototype;
