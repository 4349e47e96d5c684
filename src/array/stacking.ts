import { Writing } from './writing.js';

/** The methods of `NamedArray` that stack, unstack and swap dims. */
export abstract class Stacking extends Writing {}
