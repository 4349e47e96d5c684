export { functionArray, histogram, type HistogramOptions } from './constructors.js';
export { geomspace, linspace, logspace, type PhysicalSpacing } from './spaces.js';
