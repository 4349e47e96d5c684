import { Selectable } from '../../array/selectable.js';

/** The methods of `LazyArray` that go through the values block by block. */
export abstract class Streaming extends Selectable {}
