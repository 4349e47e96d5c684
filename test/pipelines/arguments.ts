// Arguments that several steps need.
import { type Draft, key, list, literal, object, range } from './draft.js';

/** The only strings that are given as literal labels, so that the compiler knows them. */
export const COLOURS = ['red', 'green', 'blue'];

export const hasDims = (d: Draft) => d.dims.length > 0;
export const labelled = (d: Draft) => d.dims.filter((dim) => d.coords.includes(dim));
export const computes = (d: Draft) => d.numeric;
export const computesAlong = (d: Draft) => d.numeric && hasDims(d);

/** A list of labels of any kind. */
export function labels(d: Draft, size: number) {
  const label = d.pick<(i: number) => unknown>([
    (i) => 10 * i,
    (i) => COLOURS[i] ?? `shade ${i}`,
    (i) => new Date(i * 86_400_000),
  ]);
  return list(range(size).map((i) => literal(label(i))));
}

/** An unlabelled array over `dims`. A dim that the receiver lacks has size 2. */
export function filled(d: Draft, dims, spell = literal, value = '1') {
  const shape = dims.map((dim) => (d.dims.includes(dim) ? d.size(dim) : 2));
  return `full(${value}, { dims: ${list(dims.map((dim) => spell(dim)))}, shape: ${list(shape)} })`;
}

/** An array over some of the receiver's dims, one of which may be misspelt. */
export const operand = (d: Draft, value = '1') =>
  d.hold(filled(d, d.some(), (dim) => d.name(dim), value));

/** An `out` for a result with the dims `dims`. */
export const out = (d: Draft, dims, value = '0') =>
  `{ out: ${d.hold(filled(d, d.shuffle(dims), (dim) => d.name(dim, dims), value))} }`;

/** A labelled array over one new dim. */
export function stranger(d: Draft, values = '[1, 2]') {
  const dim = d.fresh();
  const coords = object([[key(dim), labels(d, 2)]]);
  return d.hold(`array(${values}, { dims: [${literal(dim)}], coords: ${coords} })`);
}

/** One of `dims`, or a list of them. */
export function dimOrList(d: Draft, dims = d.dims) {
  const some = () => list(d.some(dims).map((dim) => d.name(dim)));
  return d.maybeHeld(d.coin() ? d.name(d.pick(dims)) : some());
}

/** The same, in each of the ways that leave the compiler in doubt. */
export function doubtfulDims(d: Draft, dims = d.dims) {
  const one = () => literal(d.pick(dims));
  const some = () => d.some(dims).map(literal);
  return d.pick([
    () => d.either(one(), one()),
    () => d.either(one(), list(some())),
    () => d.either(list(some()), list(some())),
    () => d.doubt(`listOf(${some()})`),
    () => d.doubt(list(some())),
    () => d.doubt(`wide(${one()})`),
    () => d.doubt(`untyped(${one()})`),
    () => `[${d.either(one(), one())}]`,
  ])();
}

/** One name in doubt. */
export const doubtfulName = (d: Draft, name, other) =>
  d.pick([
    () => d.either(literal(name), literal(other)),
    () => d.doubt(`wide(${literal(name)})`),
    () => d.doubt(`untyped(${literal(name)})`),
  ])();

/** An object in doubt, of which `entries` writes one possibility at each call. */
export const doubtfulObject = (d: Draft, entries: () => [string, string][]) => {
  const write = (spell = key, wrap = (code) => code) =>
    object(entries().map(([name, code]) => [spell(name), wrap(code)]));
  return d.pick([
    () => d.either(write(), write()),
    () => d.optional(write()),
    () => d.doubt(`untyped(${write()})`),
    () => write((name) => `[${d.doubt(`wide(${literal(name)})`)}]`),
    () => write(key, (code) => d.doubt(`untyped(${code})`)),
    () => d.doubt(write()),
  ])();
};

/** One of `dims`, which is now and then in doubt. */
export const oneDim = (d: Draft, dims = d.dims) =>
  d.dice.below(4) > 0 ? d.name(d.pick(dims)) : doubtfulName(d, d.pick(dims), d.pick(dims));
