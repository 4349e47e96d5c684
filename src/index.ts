export {
  array,
  fromDict,
  fromFunction,
  full,
  type NormalOptions,
  ones,
  randomNormal,
  randomUniform,
  type UniformOptions,
  zeros,
} from './array/constructors.js';
export type { Term } from './array/fuse-trace.js';
export { type AnyArray, NamedArray } from './array/named-array.js';
export type { CloseOptions } from './array/reshaping.js';
export { arange, geomspace, linspace, logspace, type Space, type Spacing } from './array/spaces.js';
export type { ArrayStorage } from './array/stored.js';
export { broadcast, fuse } from './array/together.js';
export type { ArithmeticOptions } from './array/types/arithmetic.js';
export type { CoordOn } from './array/types/coords.js';
export type { Indexer, Selector } from './array/types/indexers.js';
export type { ReduceOptions, SpreadOptions } from './array/types/reducing.js';
export type { SelectOptions } from './array/types/selecting.js';
export type { CoordsOf, DimsOf, ValueOf } from './array/types/typed.js';
export type { Nested } from './array/types/values.js';
export type { RollingOptions } from './array/types/windows.js';
export type { Weighted } from './array/weighted.js';
export type { Without } from './dims/drop.js';
export type { AnyOrder, Including } from './dims/generic.js';
export type { Dims } from './dims/names.js';
export {
  AlignmentError,
  DimError,
  DimwiseError,
  LabelError,
  PositionError,
  ReadOnlyError,
  ShapeError,
  ValueError,
} from './errors/errors.js';
export {
  atOrAfter,
  atOrBefore,
  type Between,
  between,
  type Inexact,
  nearest,
} from './indexes/selectors.js';
export type { ArrayDict } from './labeled/dict.js';
export type { Attrs } from './labeled/labeled.js';
export type { Calendar } from './values/calendar.js';
export { CalendarDate } from './values/calendar-date.js';
export type { DType, Value } from './values/dtype.js';
export { type Slice, slice } from './variable/slice.js';
export * from './exports/writing.js';
export * from './exports/stacking.js';
export * from './exports/reindexing.js';
export * from './exports/scanning.js';
export * from './exports/grouping.js';
export * from './exports/tabulating.js';
export * from './exports/dataset.js';
export { type Wrap, wrap } from './variable/wrap.js';
