import type { Constructor } from '../array/methods.js';
import { type LazyArray, lazyArrayOf } from '../lazy/lazy-array.js';
import { type LazyVariable, renameLazy, selectLazy, transposeLazy } from '../lazy/lazy-variable.js';
import type { StreamOptions } from '../lazy/progress.js';
import { readStreamOptions } from '../lazy/tasks.js';
import type { Value } from '../values/dtype.js';
import { type Origin, OpenFile } from './closing.js';
import type { Keeping } from './collection.js';
import { CONTENTS, type Contents, mapVariables } from './contents.js';
import type { Dataset } from './dataset.js';
import { runContents } from './lazy-jobs.js';
import { LazyReducing } from './lazy-reducing.js';
import type { Loaded } from './types/lazy.js';
import type { DatasetTypes, Holder, VariablesOf } from './types/variables.js';

declare module './types/variables.js' {
  interface DatasetFamilies<V> {
    lazy: LazyDataset<V>;
  }
}

const ON_DISK: Keeping<LazyVariable> = {
  title: 'LazyDataset',
  select: selectLazy,
  transpose: transposeLazy,
  rename: renameLazy,
  present: lazyArrayOf,
};

/** The variables of a file that is opened without a schema. */
export type AnyLazyVariables = { readonly [name: string]: LazyArray<string[], Value> };

/** `await using` closes a dataset, where the compiler's library knows of it. */
export type Disposal = SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol }
  ? { [K in Key]: () => Promise<void> }
  : {};

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it merges with the class
export interface LazyDataset<out V> extends Disposal {}

/**
 * A dataset whose values are still in their file. `V` has the type of each variable by its name.
 * Selecting reads nothing; `load` and the reductions do. Get one from `open`.
 */
export class LazyDataset<out V = AnyLazyVariables> extends LazyReducing<V> {
  /** Only for the compiler. */
  declare readonly '~dataset': DatasetTypes<V, 'lazy'>;

  protected constructor(
    contents: Contents<LazyVariable>,
    private readonly file: OpenFile,
  ) {
    super(contents);
  }

  protected get keeping(): Keeping<LazyVariable> {
    return ON_DISK;
  }

  protected wrap(contents: Contents<LazyVariable>): unknown {
    return new LazyDataset(contents, this.file);
  }

  /** The names of the groups of the file that lie inside this one. */
  get groups(): readonly string[] {
    return this.file.groups;
  }

  /**
   * Reads the selected values of every variable into a `Dataset`. Progress counts all their blocks.
   *
   * @example
   * const file = await open('tas.nc');
   * const first = await file.isel({ time: 0 }).load();
   * await file.close();
   */
  load<Self extends Holder>(
    this: Self,
    options?: StreamOptions,
  ): Promise<Dataset<Loaded<VariablesOf<Self>>>>;
  async load(options?: unknown): Promise<unknown> {
    return runContents(this[CONTENTS], readStreamOptions(options));
  }

  /**
   * Lets go of the file, which all selections from this dataset share. Reading from any of them
   * then fails; labels and what is loaded stay usable. Closing again does nothing.
   */
  close(): Promise<void> {
    return this.file.close();
  }

  static {
    const { asyncDispose } = Symbol as { asyncDispose?: symbol };
    if (asyncDispose) {
      const method = { value: this.prototype.close, writable: true, configurable: true };
      Object.defineProperty(this.prototype, asyncDispose, method);
    }
  }
}

export function lazyDatasetOf(contents: Contents<LazyVariable>, origin: Origin = {}): LazyDataset {
  const file = new OpenFile(origin);
  return new (
    LazyDataset as unknown as Constructor<[Contents<LazyVariable>, OpenFile], LazyDataset>
  )(
    mapVariables(contents, contents.frame, (variable) => file.guard(variable)),
    file,
  );
}
