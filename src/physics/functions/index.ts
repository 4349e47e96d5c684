export { functionArray, histogram, type HistogramOptions } from './constructors.js';
export { type Ends, geomspace, linspace, logspace } from './spaces.js';
