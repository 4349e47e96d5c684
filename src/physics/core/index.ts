export { FunctionArray, Quantity, Uncertain, Vector } from './classes.js';

export { quantity } from './quantity.js';
export type { CoarsenedPhysical, GroupedPhysical } from './grouped.js';
export type { AnyComponents, AnyPhysical, AnyScalar } from './types/any.js';
export type { Components, DimensionOf, Member } from './types/nest.js';
export type { QuantityOver } from './types/units.js';
export type { WeightedPhysical } from './weighted.js';
