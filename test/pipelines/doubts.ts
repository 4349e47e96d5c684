// Pipelines call these to hide from the compiler what an argument is. With them, the same text is
// both TypeScript and JavaScript.
export const exact = <const T>(value: T): T => value;
export const firstOf = <const A, const B>(...values: [A, B]): A | B => values[0];
export const secondOf = <const A, const B>(...values: [A, B]): A | B => values[1];
export const listOf = <const T>(...items: T[]): T[] => items;
export const present = <const T>(value: T): Partial<T> => value;
export const absent: <const T>(value: T) => Partial<T> = () => ({});
export const wide = (name: string): string => name;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `any` is what is under test
export const untyped = (value: unknown): any => value;
