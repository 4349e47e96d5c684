export { align } from './array/align.js';
export type { Coarsened } from './array/coarsened.js';
export { concat } from './array/concat.js';
export {
  array,
  fromDict,
  fromFunction,
  full,
  ones,
  randomNormal,
  type RandomNormalOptions,
  randomUniform,
  type RandomUniformOptions,
  zeros,
} from './array/constructors.js';
export { fromRecords } from './array/from-records.js';
export type { Term } from './array/fuse-trace.js';
export type { Grouped } from './array/grouped.js';
export { type AnyArray, NamedArray } from './array/named-array.js';
export type { AllCloseOptions } from './array/reshaping.js';
export {
  arange,
  type ArangeOptions,
  geomspace,
  linspace,
  logspace,
  type LogSpaceOptions,
  type Space,
  type SpaceOptions,
  type Spacing,
} from './array/spaces.js';
export type { UnstackOptions } from './array/stacking.js';
export type { ArrayStorage } from './array/stored.js';
export { broadcast, fuse } from './array/together.js';
export type { ArithmeticOptions } from './array/types/arithmetic.js';
export type { CoordOn, LevelOn } from './array/types/coords.js';
export type {
  BinOptions,
  CoarsenOptions,
  GroupOptions,
  ResampleOptions,
  Season,
} from './array/types/grouping.js';
export type { Indexer, Selector } from './array/types/indexers.js';
export type { OutOption } from './array/types/options.js';
export type { ToRecordsOptions } from './array/types/records.js';
export type { ReduceOptions, VarianceOptions } from './array/types/reducing.js';
export type {
  AlignOptions,
  DropNaNOptions,
  ReindexOptions,
  SortOptions,
} from './array/types/reindexing.js';
export type {
  CumulativeOptions,
  DiffOptions,
  IdxOptions,
  RollOptions,
  ShiftOptions,
} from './array/types/scanning.js';
export type { SelectOptions } from './array/types/selecting.js';
export type { CoordsOf, DimsOf, ValueOf } from './array/types/typed.js';
export type { Nested } from './array/types/values.js';
export type { RollingOptions } from './array/types/windows.js';
export type { Weighted } from './array/weighted.js';
export {
  type AnyVariables,
  Dataset,
  dataset,
  datasetFromDict,
  type DatasetOptions,
} from './dataset/dataset.js';
export type { DatasetDict } from './dataset/dict.js';
export type { GroupedDataset } from './dataset/grouped.js';
export type { VariablesOf } from './dataset/types/variables.js';
export type { WeightedDataset } from './dataset/weighted.js';
export type { Without } from './dims/drop.js';
export type { AnyOrder, Including } from './dims/generic.js';
export type { Dims } from './dims/names.js';
export {
  AlignmentError,
  DimError,
  DimwiseError,
  type ErrorDetails,
  LabelError,
  PositionError,
  ReadOnlyError,
  ShapeError,
  ValueError,
} from './errors/errors.js';
export type {
  ClosestMatch,
  Index,
  IndexAxis,
  IndexBuilder,
  Query,
  RangeMatch,
} from './indexes/index.js';
export { periodic } from './indexes/periodic.js';
export {
  atOrAfter,
  atOrBefore,
  type Between,
  between,
  type BetweenOptions,
  type Inexact,
  type InexactMethod,
  type InexactOptions,
  nearest,
} from './indexes/selectors.js';
export type { ArrayDict, VariableDict } from './labeled/dict.js';
export type { DatePart } from './labeled/group-keys.js';
export type { Period } from './labeled/groups.js';
export type { Attrs } from './labeled/labeled.js';
export { CalendarDate } from './values/calendar-date.js';
export type { Calendar } from './values/calendar.js';
export type { DType, Value } from './values/dtype.js';
export type { KindName } from './values/expect.js';
export { type Run, type Slice, slice } from './variable/slice.js';
export { type Wrap, wrap } from './variable/wrap.js';
