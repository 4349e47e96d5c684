import { Scanning } from './scanning.js';

/** The methods of `NamedArray` that group. */
export abstract class Grouping extends Scanning {}
