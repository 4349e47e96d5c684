import { Grouping } from './grouping.js';

/** The methods of `NamedArray` that give rows. */
export abstract class Tabulating extends Grouping {}
