import { Reshaping } from './reshaping.js';

/** The methods of `NamedArray` that write values and change indexes. */
export abstract class Writing extends Reshaping {}
