import { DimwiseError } from '../errors/errors.js';
import type { Backend } from '../lazy/backend.js';
import type { LazyVariable } from '../lazy/lazy-variable.js';

/** Where a lazy dataset comes from. */
export interface Origin {
  /** What the file is called in errors. */
  readonly name?: string | undefined;
  readonly groups?: readonly string[] | undefined;
  readonly close?: (() => void | Promise<void>) | undefined;
}

const ACCESSES = [
  'readBasic',
  'readOuter',
  'readVectorized',
  'writeBasic',
  'writeOuter',
  'writeVectorized',
] as const;

/** The file that a lazy dataset shares with all that is selected from it. */
export class OpenFile {
  readonly groups: readonly string[];
  private closing: Promise<void> | undefined;

  constructor(private readonly origin: Origin) {
    this.groups = Object.freeze([...(origin.groups ?? [])]);
  }

  close(): Promise<void> {
    return (this.closing ??= (async () => this.origin.close?.())());
  }

  /** `variable`, with a back end that refuses every access once the file is closed. */
  guard(variable: LazyVariable): LazyVariable {
    const { backend } = variable;
    const accesses = ACCESSES.filter((name) => backend[name]).map((name) => [
      name,
      (...given: unknown[]): unknown => {
        if (this.closing) throw this.closed();
        return Reflect.apply(backend[name] as () => unknown, backend, given);
      },
    ]);
    const { shape, dtype, chunks } = backend;
    const guarded: Backend = { shape, dtype, chunks, ...Object.fromEntries(accesses) };
    return { ...variable, backend: guarded };
  }

  private closed(): DimwiseError {
    const { name } = this.origin;
    const sentence = 'The dataset is closed; load what you need before close(), or open it again';
    return new DimwiseError(name === undefined ? sentence : `${name}: ${sentence}`);
  }
}
