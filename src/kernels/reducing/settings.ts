export const REDUCTIONS = [
  'sum',
  'prod',
  'mean',
  'min',
  'max',
  'ptp',
  'var',
  'std',
  'median',
  'any',
  'all',
  'count',
] as const;

export type ReductionName = (typeof REDUCTIONS)[number];

export interface ReduceSettings {
  readonly skipNaN: boolean;
  /** A slice with fewer values gives NaN. `count`, `any` and `all` ignore it. */
  readonly minCount: number;
  readonly ddof: number;
}
