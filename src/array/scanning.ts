import { Reindexing } from './reindexing.js';

/** The methods of `NamedArray` that work along one dim. */
export abstract class Scanning extends Reindexing {}
