import type { Constructor } from '../array/methods.js';
import { type AnyArray, arrayOf } from '../array/named-array.js';
import { defineStatistics } from '../array/statistics.js';
import type { LabelOf } from '../array/types/coords.js';
import type {
  AsProblem,
  BinOptions,
  GroupKeys,
  GroupOptions,
  ResampleOptions,
  TimeDim,
} from '../array/types/grouping.js';
import type { Options } from '../array/types/options.js';
import type { NumericArray } from '../array/types/reducing.js';
import type { DimsIn } from '../array/types/typed.js';
import type { NamesOf } from '../dims/exact.js';
import type { NameProblem } from '../dims/lookup.js';
import { checkFunction, readOption } from '../errors/options.js';
import { attrsToJSON } from '../labeled/dict-json.js';
import { partToDict, partToJSON } from '../labeled/dict.js';
import { coordsAgree, sameLabels, valuesAgree } from '../labeled/equality.js';
import { type Period, planBins, planGroups, planResample } from '../labeled/groups.js';
import { type Attrs, NO_ATTRS } from '../labeled/labeled.js';
import { mapToObject, mapValues } from '../labeled/maps.js';
import { readAttrs } from '../labeled/metadata.js';
import { recordsOf } from '../labeled/records.js';
import { renameVariable } from '../labeled/rename.js';
import { selectVariable } from '../labeled/selection.js';
import { transposeVariable } from '../labeled/transpose.js';
import type { NumericStorage } from '../strided/storage.js';
import type { Variable } from '../variable/variable.js';
import type { Keeping } from './collection.js';
import { combine, readVariables } from './combine.js';
import { CONTENTS, type Contents, take } from './contents.js';
import { contentsFromDict, contentsToDict, type DatasetDict } from './dict.js';
import { GroupedDataset } from './grouped.js';
import { reduceDataset } from './reduce-loaded.js';
import { Reindexing } from './reindexing.js';
import type { GivenVariables } from './types/arguments.js';
import type { Assigned, Combined, Mapped } from './types/effects.js';
import type { Binned, GroupedBy } from './types/grouping.js';
import type { DatasetReductions } from './types/reductions.js';
import type {
  CoordsAmong,
  DatasetRow,
  DatasetTypes,
  Holder,
  Holding,
  Members,
  Names,
  SharedDims,
  VariablesOf,
} from './types/variables.js';
import { WeightedDataset } from './weighted.js';

const IN_MEMORY: Keeping<Variable> = {
  title: 'Dataset',
  select: selectVariable,
  transpose: transposeVariable,
  rename: renameVariable,
  present: arrayOf,
};

/** Variables of which nothing is known. */
export type AnyVariables = { readonly [name: string]: AnyArray };

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it merges with the class
export interface Dataset<out V> extends DatasetReductions {}

/**
 * Named arrays over shared dims and coordinates. `V` has the type of each by its name. Make one
 * with `dataset`.
 *
 * @example
 * const ds: Dataset<{ temp: NamedArray<['time', 'lat', 'lon']> }> = dataset({ temp: t });
 */
export class Dataset<out V = AnyVariables> extends Reindexing<V> {
  /** Only for the compiler. */
  declare readonly '~dataset': DatasetTypes<V, 'memory'>;

  protected get keeping(): Keeping<Variable> {
    return IN_MEMORY;
  }

  protected wrap(contents: Contents): unknown {
    return new Dataset(contents);
  }

  /**
   * A view with variables added or replaced. Their sizes and labels must agree with the others'.
   *
   * @example
   * dataset({ temp: t }).assign({ climate: t.mean('time') });
   */
  assign<Self extends Holder, G>(
    this: Self,
    variables: GivenVariables<G>,
  ): Holding<Self, Assigned<VariablesOf<Self>, G>>;
  assign(variables: unknown): unknown {
    const own = mapValues(this[CONTENTS].members, (_, name) => take(this[CONTENTS], name));
    return this.wrap(combine([...own, ...readVariables(variables)], this.attrs));
  }

  /**
   * A dataset of what `change` makes of each variable, without attributes. To the compiler, each
   * result may be any of those that `change` can give; `assign` keeps them apart.
   *
   * @example
   * dataset({ temp: t }).map((x) => x.abs());
   */
  map<Self extends Holder, R extends AnyArray>(
    this: Self,
    change: (variable: Members<VariablesOf<Self>>, name: Names<VariablesOf<Self>>) => R,
  ): Holding<Self, Mapped<VariablesOf<Self>, R>>;
  map(change: unknown): unknown {
    checkFunction('The argument of map', change);
    // A function that forgets to return must not drop the variable.
    const results = mapToObject(
      this[CONTENTS].members,
      (_, name) => change(arrayOf(take(this[CONTENTS], name)), name) ?? null,
    );
    return this.wrap(combine(readVariables(results), NO_ATTRS));
  }

  /**
   * Reductions with weights, whose dims must be among those of each variable that is reduced.
   *
   * @example
   * dataset({ temp: t }).weighted(t.coords.lat.mul(Math.PI / 180).cos()).mean(['lat', 'lon']);
   */
  weighted<Self extends Holder, B>(
    this: Self,
    weights: NumericArray<B, NameProblem<NamesOf<DimsIn<B>>, SharedDims<Self>>>,
  ): WeightedDataset<VariablesOf<Self>>;
  weighted(weights: unknown): unknown {
    return new WeightedDataset(this[CONTENTS], weights, this.wrap);
  }

  /**
   * Sorts a dim into groups by a coordinate, a date part or a 1-D array, as an array's `groupBy`
   * does. Variables without that dim stay as they are.
   *
   * @example
   * dataset({ temp: t }).groupBy(t.coords.lat.gt(15), { as: 'north' }).mean();
   */
  groupBy<Self extends Holder, const K>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>>,
  ): GroupedBy<Self, K>;
  groupBy<Self extends Holder, const K, const O>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>, O>,
    options: Options<O, GroupOptions, AsProblem<O, K, SharedDims<Self>, CoordsAmong<Self>>>,
  ): GroupedBy<Self, K, O>;
  groupBy(keys: unknown, options?: unknown): unknown {
    return new GroupedDataset(this[CONTENTS], planGroups(this.frame, keys, options), this.wrap);
  }

  /**
   * Like `groupBy`, with a group for each interval between edges, or for a number of equal ones.
   *
   * @example
   * dataset({ temp: t }).groupByBins('lat', [0, 15, 30]).mean();
   */
  groupByBins<Self extends Holder, const K>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>, undefined, '_bins'>,
    bins: number | readonly number[] | NumericStorage,
  ): Binned<Self, K>;
  groupByBins<Self extends Holder, const K, const O>(
    this: Self,
    keys: GroupKeys<K, SharedDims<Self>, CoordsAmong<Self>, O, '_bins'>,
    bins: number | readonly number[] | NumericStorage,
    options: Options<O, BinOptions, AsProblem<O, K, SharedDims<Self>, CoordsAmong<Self>>>,
  ): Binned<Self, K, O>;
  groupByBins(keys: unknown, bins: unknown, options?: unknown): unknown {
    return new GroupedDataset(this[CONTENTS], planBins(this.frame, keys, bins, options), this.wrap);
  }

  /** Like `groupBy`, with a group for each period of a dim of dates, labelled with its start. */
  resample<Self extends Holder, const K>(
    this: Self,
    dim: TimeDim<K, SharedDims<Self>, CoordsAmong<Self>>,
    period: Period,
    options?: ResampleOptions,
  ): GroupedDataset<VariablesOf<Self>, K, K, LabelOf<CoordsAmong<Self>, K>>;
  resample(dim: unknown, period: unknown, options?: unknown): unknown {
    return new GroupedDataset(
      this[CONTENTS],
      planResample(this.frame, dim, period, options),
      this.wrap,
    );
  }

  /** Whether both have the same coordinates, and equal variables of the same names. */
  equals(other: Dataset<unknown>): boolean {
    if (!(other instanceof Dataset)) return false;
    const [a, b] = [this[CONTENTS], other[CONTENTS]];
    return (
      coordsAgree(a.frame.coords, b.frame.coords, sameLabels) &&
      coordsAgree(a.members, b.members, valuesAgree)
    );
  }

  /**
   * One plain object for each combination of positions, with a key for each dim, coordinate and
   * variable. A variable repeats along the dims that it lacks; an unlabelled dim gives positions.
   *
   * @example
   * dataset({ temp: t }).toRecords()[0]; // { time: 2020, lat: 10, lon: 1, temp: 0 }
   */
  toRecords<Self extends Holder>(this: Self): DatasetRow<VariablesOf<Self>>[];
  toRecords(): unknown {
    const { frame, members } = this[CONTENTS];
    return recordsOf(
      frame,
      [...members].map(([name, { variable }]) => [name, variable]),
    );
  }

  /** A copy as plain data, in the layout of xarray's `to_dict()`. `datasetFromDict` reads it. */
  toDict(): DatasetDict {
    return contentsToDict(this[CONTENTS], { ...this.attrs }, partToDict);
  }

  /** What `JSON.stringify` writes. `datasetFromDict` reads it back, NaN and dates included. */
  toJSON(): DatasetDict {
    return contentsToDict(this[CONTENTS], attrsToJSON(this.attrs), partToJSON);
  }

  static {
    defineStatistics(this.prototype, (self, name, dims, options, levels) =>
      self.wrap(reduceDataset(name, self[CONTENTS], dims, options, { levels })),
    );
  }
}

export function datasetOf(contents: Contents): Dataset {
  return new (Dataset as unknown as Constructor<[Contents], Dataset>)(contents);
}

/** The options of `dataset`. */
export interface DatasetOptions {
  /** Free-form metadata, such as `title`. */
  readonly attrs?: Attrs | undefined;
}

/**
 * Holds arrays over shared dims and coordinates, without a copy. Nothing is aligned: a size that
 * differs throws a `ShapeError`, and a label or a coordinate an `AlignmentError`. No variable may
 * have the name of a dim or a coordinate.
 *
 * @example
 * dataset({ temp: t, climate: t.mean('time') }, { attrs: { title: 'Survey' } });
 */
export function dataset<G>(
  variables: GivenVariables<G>,
  options?: DatasetOptions,
): Dataset<Combined<G>>;
export function dataset(variables: unknown, options?: unknown): unknown {
  const attrs = readAttrs(readOption(options, 'attrs'));
  return datasetOf(combine(readVariables(variables), attrs));
}

/**
 * Reads a result of a dataset's `toDict` or `toJSON`, or of xarray's `Dataset.to_dict()`.
 *
 * @example
 * datasetFromDict(dataset({ temp: t }).toDict()).get('temp').expectDims(['time', 'lat', 'lon']);
 */
export function datasetFromDict(dict: unknown): Dataset {
  return datasetOf(contentsFromDict(dict));
}
