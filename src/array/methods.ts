/**
 * Gives a class one method for each name in a table, so that an operation is declared once. The
 * class declares their types and docs.
 */
export function defineMethods<Self extends object, Name extends string>(
  prototype: Self,
  names: Iterable<Name>,
  make: (name: Name) => (this: Self, ...given: unknown[]) => unknown,
): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      value: make(name),
      writable: true,
      configurable: true,
    });
  }
}

/** The key of the method through which Node prints a value. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/**
 * A public class as the package sees it. Its constructor is protected, since users make instances
 * with functions that check their arguments.
 */
export type Constructor<Given extends unknown[], Instance> = new (...given: Given) => Instance;
