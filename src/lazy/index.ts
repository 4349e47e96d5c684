export type { Run } from '../variable/slice.js';
export type { AbortOptions, Backend, BasicKey, OuterKey, VectorizedKey } from './backend.js';
export { type AnyLazyArray, LazyArray, lazyArray } from './lazy-array.js';
export type { Progress, StreamOptions } from './progress.js';
export type { LazyGrouped } from './streaming/grouped.js';
export type { LazyWeighted } from './streaming/weighted.js';
