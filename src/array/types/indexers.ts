// What `isel`, `at`, `sel` and `loc` accept.
import type {
  Anything,
  Blame,
  BlameIn,
  Checked,
  Deferred,
  Inferring,
  Or,
} from '../../dims/checked.js';
import type { IsAny, IsName, Literals } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { CanPair, Paired } from '../../dims/positions.js';
import type { NoDim, NoLabel, Unlabelled, WrongLabelKind } from '../../errors/wording.js';
import type { Between, Inexact } from '../../indexes/selectors.js';
import type { NumericStorage } from '../../strided/storage.js';
import type { Value } from '../../values/dtype.js';
import type { Slice } from '../../variable/slice.js';
import type { Wrap } from '../../variable/wrap.js';
import type { LabelOf } from './coords.js';
import type { LevelNames } from './levels.js';
import type { Arrays } from './selecting.js';
import type { InMemory } from './typed.js';
import type { Kind } from './values.js';

/** What `isel` takes for one dim: a position, a slice, a list, a mask or a named array. */
export type Indexer =
  | number
  | Slice
  | Wrap
  | readonly number[]
  | readonly boolean[]
  | NumericStorage
  | InMemory<unknown, number | boolean>;

export type Targets<L> = L | readonly L[] | NumericStorage | InMemory;

/** What `sel` takes for one dim with labels `L`. */
export type Selector<L extends Value = Value> =
  Targets<L> | readonly boolean[] | Between<L> | Inexact<Targets<L>>;

/** Whether indexers are positions or labels. */
export type By = 'position' | 'label';

/** An object of indexers for an array with dims `D` and coordinates `C`. */
export type Indexers<I, D extends Dims, C, How extends By> = Checked<
  I,
  IndexersProblem<I, D, C, How>,
  { readonly [K in D[number] | LevelNames<C>]?: How extends 'label' ? LabelHints<C, K> : Indexer }
>;

export type LabelHints<C, K> = LabelOf<C, K> | readonly LabelOf<C, K>[];

export type IndexersProblem<I, D extends Dims, C, How> = I extends
  readonly unknown[] | Value | null | void
  ? { readonly [K in D[number]]?: Indexer } & object
  : EntryProblem<I, keyof I, D, C, How>;

export type EntryProblem<I, K extends keyof I, D extends Dims, C, How> = K extends D[number]
  ? BlameIn<I, K, IndexerProblem<I[K], K, C, How>>
  : string extends K
    ? Blame<K, IndexerProblem<I[K], K, unknown, How>>
    : number extends K
      ? never
      : K extends Exclude<string & K, Literals<K>>
        ? never
        : K extends LevelNames<C>
          ? BlameIn<
              I,
              K,
              [Arrays<I[K]>] extends [never] ? IndexerProblem<I[K], K, C, How> : LabelHints<C, K>
            >
          : BlameIn<I, K, NoDim<K, D>>;

export type IndexerProblem<V, K, C, How> = How extends 'position'
  ? // An array whose type of value is not known may hold positions.
    [V] extends [Indexer | undefined]
    ? never
    : [V] extends [InMemory<unknown, infer T>]
      ? number extends T
        ? never
        : Indexer
      : Indexer
  : [V] extends [undefined]
    ? never
    : [V] extends [Selector | undefined]
      ? IsAny<V> extends true
        ? never
        : LabelProblem<V, K, C>
      : Selector;

export type LabelProblem<V, K, C> = unknown extends C
  ? never
  : K extends keyof C
    ? SelectorProblem<V, K, LabelOf<C, K>>
    : Unlabelled<K>;

export type SelectorProblem<V, K, L> = [V] extends [L | Between<L> | Inexact<L>]
  ? never
  : [V] extends [Value]
    ? ExactProblem<V, K, L>
    : V extends Value
      ? ExactProblem<V, K, L>
      : V extends Between<infer Bound>
        ? KindProblem<Bound, K, L>
        : V extends Inexact<infer Target>
          ? KindProblem<Asked<Target>, K, L>
          : V extends undefined | readonly boolean[] | InMemory<unknown, boolean>
            ? never
            : V extends readonly unknown[]
              ? ExactProblem<V[number], K, L>
              : KindProblem<Asked<V>, K, L>;

export type Asked<V> = V extends readonly (infer Label)[]
  ? Label
  : V extends NumericStorage
    ? number
    : V extends InMemory<unknown, infer T>
      ? T
      : V;

export type ExactProblem<Given, K, L> = [Given] extends [L]
  ? never
  : Or<
      KindProblem<Given, K, L>,
      Kind<L> extends 'string' ? Misspelt<Exclude<Given, L>, K, L> : never
    >;

export type Misspelt<Given, K, L> = Given extends unknown
  ? IsName<Given> extends true
    ? NoLabel<Given, K, L>
    : never
  : never;

export type KindProblem<Given, K, L> = 'mixed' extends Kind<Given> | Kind<L>
  ? never
  : Kind<Given> extends Kind<L> | (Kind<L> extends 'date' ? 'string' : never)
    ? never
    : WrongLabelKind<K, Kind<L>, Kind<Given>>;

/** Indexers in the order of the dims, as a rest parameter. */
export type InOrder<P extends readonly unknown[], D extends Dims, C, How extends By> = Inferring<
  P,
  Deferred<
    CanPair<D, P> extends true
      ? Slots<Paired<P, D, D>, P, C, How>
      : readonly (Pass | (How extends 'label' ? AnySelector<C, D[number]> : Indexer | InMemory))[],
    readonly unknown[]
  >
>;

export type Pass = ':' | '...' | undefined;

export type Slots<Names, P, C, How> = Names extends readonly [infer K, ...infer LaterNames]
  ? P extends readonly [infer V, ...infer Later]
    ? [Slot<K, V, C, How>, ...Slots<LaterNames, Later, C, How>]
    : []
  : [];

export type Slot<K, V, C, How> = K extends string
  ? Or<
      [V] extends [Pass] ? never : IndexerProblem<Exclude<V, Pass>, K, C, How>,
      Anything | Pass | (How extends 'label' ? LabelHints<C, K> : never)
    >
  : K extends null
    ? Pass
    : K;

/** Every selector, spelt so that `string` doesn't swallow the labels that the editor offers. */
export type AnySelector<C, K> =
  | Selector<Exclude<Value, string> | (string & {})>
  | (K extends unknown ? Literals<LabelOf<C, K>> : never);
