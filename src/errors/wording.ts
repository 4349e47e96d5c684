// Each sentence stands here twice: as a type for the compiler, and as a function for run time.
import { show } from './show.js';

/**
 * The type of a parameter whose argument is wrong. Nothing is assignable to it, so the compiler
 * prints it, and with it the sentence.
 */
export interface Invalid<Sentence extends string> {
  readonly '~invalid': Sentence;
}

/** Like `Invalid`, for choices that have no order: the compiler lists them after the sentence. */
export interface NotAmong<Sentence extends string, Choices> {
  readonly '~invalid': [Sentence, Choices];
}

// Indexing makes the compiler print the sentence, and not the name of its alias.
export type Say<Sentence extends string> = [Invalid<Sentence>][0];
export type Offer<Sentence extends string, Choices> = [NotAmong<Sentence, Choices>][0];

export type Quote<Name> = Name extends string ? `'${Name}'` : Name extends number ? `${Name}` : '?';

export type Join<Names> = Names extends readonly [infer First, ...infer Rest]
  ? Rest extends readonly []
    ? Quote<First>
    : `${Quote<First>}, ${Join<Rest>}`
  : Names extends readonly []
    ? ''
    : '...';

export type List<Names> = `[${Join<Names>}]`;
const list = (names: readonly unknown[]): string => `[${names.map(show).join(', ')}]`;

export type NoDim<Name, D extends readonly string[]> = number extends D['length']
  ? Offer<`No dim ${Quote<Name>}; the dims are`, D[number]>
  : Say<`No dim ${Quote<Name>}; the dims are ${List<D>}`>;
export type NotADim<D> = Say<`Expected a dim, not an object; the dims are ${List<D>}`>;
export const noDim = (name: unknown, dims: readonly string[]): string =>
  `${typeof name === 'object' ? 'Expected a dim, not' : 'No dim'} ${show(name)}; the dims are ${list(dims)}`;

export type GivenTwice<Name> = Say<`The dim ${Quote<Name>} is given twice`>;
export const givenTwice = (name: string): string => `The dim ${show(name)} is given twice`;

export type NameTaken<Name, D> = Say<`The name ${Quote<Name>} is taken; the dims are ${List<D>}`>;
export const nameTaken = (name: string, dims: readonly string[]): string =>
  `The name ${show(name)} is taken; the dims are ${list(dims)}`;

export type CoordTaken<Name> = Say<`The name ${Quote<Name>} is taken by a coordinate`>;
export const coordTaken = (name: string): string =>
  `The name ${show(name)} is taken by a coordinate`;

export type LeftOut<Name, D> = Say<`The order leaves out ${Quote<Name>}; the dims are ${List<D>}`>;
export const leftOut = (name: string, dims: readonly string[]): string =>
  `The order leaves out ${show(name)}; the dims are ${list(dims)}`;

export type NoAxis<Axis, D> = Say<`No dim at position ${Quote<Axis>}; the dims are ${List<D>}`>;
export const noAxis = (axis: unknown, dims: readonly string[]): string =>
  `No dim at position ${show(axis)}; the dims are ${list(dims)}`;

export const MIXED_ORDER = 'An order takes names or positions, not both';
export const PAD_NEEDS_LABEL = "With pad, label must be 'start', 'center' or 'end'";
export const TWO_ELLIPSES = "Only one '...' is allowed";

export type TooManyIndexers<D> = Say<`Too many indexers; the dims are ${List<D>}`>;
export const tooManyIndexers = (dims: readonly string[]): string =>
  `Too many indexers; the dims are ${list(dims)}`;

export type WrongDepth<Depth, D> =
  Say<`The data is nested ${Quote<Depth>} deep; the dims are ${List<D>}`>;
export const wrongDepth = (depth: number, dims: readonly string[]): string =>
  `The data is nested ${depth} deep; the dims are ${list(dims)}`;

export const unknownSize = (dim: string): string =>
  `The size of ${show(dim)} is unknown; give a shape, or labels for it`;

export type NotNested<A, B> =
  Say<`Neither ${List<A>} nor ${List<B>} contains the other; rename a dim, or pass { broadcast: 'outer' }`>;
export const notNested = (a: readonly string[], b: readonly string[]): string =>
  `Neither ${list(a)} nor ${list(b)} contains the other; rename a dim, or pass { broadcast: 'outer' }`;

export type OtherDims<Wanted, Given> = Say<`Expected the dims ${List<Wanted>}, not ${List<Given>}`>;
export const otherDims = (wanted: readonly string[], given: readonly string[]): string =>
  `Expected the dims ${list(wanted)}, not ${list(given)}`;

export type NoCoord<Name, Names> = [Names] extends [never]
  ? Say<`No coordinate ${Quote<Name>}; the coordinates are []`>
  : Offer<`No coordinate ${Quote<Name>}; the coordinates are`, Names>;
export const noCoord = (name: unknown, names: readonly string[]): string =>
  `No coordinate ${show(name)}; the coordinates are ${list(names)}`;

export type Unlabelled<Dim> = Say<`The dim ${Quote<Dim>} has no labels; use isel`>;
export const unlabelled = (dim: string): string => `The dim ${show(dim)} has no labels; use isel`;

export type NoLabel<Label, Dim, Labels> = Offer<
  `No label ${Quote<Label>} on ${Quote<Dim>}; the labels are`,
  Labels
>;
export const noLabel = (label: unknown, dim: string, labels: string): string =>
  `No label ${show(label)} on ${show(dim)}; the labels are [${labels}]`;

/** A kind is 'number', 'boolean', 'string' or 'date'. */
export type WrongLabelKind<
  Dim,
  Kind extends string,
  Given extends string,
> = Say<`The labels of ${Quote<Dim>} are ${Kind}s, not ${Given}s`>;
export const wrongLabelKind = (dim: string, kind: string, given: string): string =>
  `The labels of ${show(dim)} are ${kind}s, not ${given}s`;

export type WrongValueKind<
  Kind extends string,
  Given extends string,
> = Say<`Expected ${Kind}s, not ${Given}s`>;
export const wrongValueKind = (kind: string, given: string): string =>
  `Expected ${kind}s, not ${given}s`;

export type NoArithmetic<Kind extends string> = Say<`No arithmetic on ${Kind}s`>;
export const noArithmetic = (kind: string): string => `No arithmetic on ${kind}s`;

export type NoOption<Name, Names> = Offer<`No option ${Quote<Name>}; the options are`, Names>;
export const noOption = (name: string, names: readonly string[]): string =>
  `No option ${show(name)}; the options are ${list(names)}`;
