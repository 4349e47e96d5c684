export { type DrawOptions, normal, uncertain, uniform } from './constructors.js';
export type { Interval, IntervalOptions, SampleSpreadOptions } from './methods.js';
