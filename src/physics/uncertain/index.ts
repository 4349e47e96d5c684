export { type DrawOptions, normal, uncertain, uniform } from './constructors.js';
export type { Interval, IntervalOptions, SpreadOptions } from './methods.js';
