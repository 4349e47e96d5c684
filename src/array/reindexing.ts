import { Stacking } from './stacking.js';

/** The methods of `NamedArray` that reindex, interpolate, sort and drop points. */
export abstract class Reindexing extends Stacking {}
