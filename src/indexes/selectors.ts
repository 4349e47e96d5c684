import { readCount, readFlag, readOption, readOptions, readTolerance } from '../errors/options.js';
import type { Value } from '../values/dtype.js';

/** A range of labels, made by `between`. A `null` bound is open. */
export class Between<out L = Value> {
  declare private readonly nominal: never;

  constructor(
    readonly lo: L | null,
    readonly hi: L | null,
    readonly step: number,
    readonly unwrap: boolean,
  ) {}
}

/** The options of `between`. */
export interface BetweenOptions {
  /** Takes every `step`-th point of the range, starting with the first. */
  readonly step?: number | undefined;
  /** On a periodic dim, relabels the result to run from `lo` to `hi`. Any other dim refuses it. */
  readonly unwrap?: boolean | undefined;
}

/**
 * The labels from `lo` to `hi`, both included, in their stored order; `null` is open. The dim
 * stays. The result is a view where its points are one run, and otherwise a read-only copy.
 *
 * On a descending axis the bounds may come in either order. Elsewhere a first bound above the
 * second selects nothing. A partial date covers its whole period. NaN labels are in no range.
 *
 * @example
 * t.sel({ lat: between(10, 20), lon: between(2, null, { step: 2 }) });
 */
export function between<const Lo extends Value | null, const Hi extends Value | null>(
  lo: Lo,
  hi: Hi,
  options?: BetweenOptions,
): Between<Exclude<Lo | Hi, null>> {
  const { step, unwrap } = readOptions(options, ['step', 'unwrap']);
  return new Between(
    lo as Exclude<Lo, null>,
    hi as Exclude<Lo | Hi, null>,
    readCount('step', step, 1, 1),
    readFlag('unwrap', unwrap),
  );
}

/** How a target that is not itself a label finds one. */
export type InexactMethod = 'nearest' | 'atOrBefore' | 'atOrAfter';

/** A search for the labels close to a target, made by `nearest`, `atOrBefore` or `atOrAfter`. */
export class Inexact<out Target = unknown> {
  declare private readonly nominal: never;

  constructor(
    readonly target: Target,
    readonly method: InexactMethod,
    /** `Infinity` where none was given. */
    readonly tolerance: number,
  ) {}
}

/** The options of `nearest`, `atOrBefore` and `atOrAfter`. */
export interface InexactOptions {
  /** The farthest that a label may lie from its target; for dates, in milliseconds. */
  readonly tolerance?: number | undefined;
}

function inexact<Target>(target: Target, method: InexactMethod, options: unknown): Inexact<Target> {
  const tolerance = readOption(options, 'tolerance');
  return new Inexact(target, method, readTolerance('tolerance', tolerance, Infinity));
}

/**
 * The label closest to `target`; a tie takes the larger one. A single target drops the dim, a list
 * keeps it, and a named array puts its own dims in its place. If no label is within `tolerance`,
 * the selection throws a `LabelError` that names the closest. A partial date stands for its start.
 *
 * @example
 * t.sel({ lat: nearest(22, { tolerance: 5 }), lon: nearest([1.2, 3.9]) });
 */
export function nearest<const Target extends Value | object>(
  target: Target,
  options?: InexactOptions,
): Inexact<Target> {
  return inexact(target, 'nearest', options);
}

/**
 * The largest label that is not above `target`, in any stored order. Otherwise like `nearest`.
 *
 * @example
 * t.sel({ lat: atOrBefore(29) }).coords.lat; // 20
 */
export function atOrBefore<const Target extends Value | object>(
  target: Target,
  options?: InexactOptions,
): Inexact<Target> {
  return inexact(target, 'atOrBefore', options);
}

/**
 * The smallest label that is not below `target`, in any stored order. Otherwise like `nearest`.
 *
 * @example
 * t.sel({ lat: atOrAfter(21) }).coords.lat; // 30
 */
export function atOrAfter<const Target extends Value | object>(
  target: Target,
  options?: InexactOptions,
): Inexact<Target> {
  return inexact(target, 'atOrAfter', options);
}
