/** What an error is about, for programs that handle it. */
export interface ErrorDetails {
  /** The dim or coordinate at fault. */
  readonly dim?: string | undefined;
  /** The value that was refused. */
  readonly value?: unknown;
  /** What would have been accepted: a list, or a description. */
  readonly allowed?: unknown;
  readonly cause?: unknown;
}

/** The base of every error that dimwise throws. A call that throws has changed nothing. */
export class DimwiseError extends Error {
  override readonly name: string = 'DimwiseError';
  /** The dim or coordinate at fault, if there is one. */
  readonly dim: string | undefined;
  /** The value that was refused. */
  readonly value: unknown;
  /** What would have been accepted: a list, or a description. */
  readonly allowed: unknown;

  constructor(message: string, details: ErrorDetails = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.dim = details.dim;
    this.value = details.value;
    this.allowed = details.allowed;
  }
}

/** A name is unknown or repeated, or two sets of dims don't fit together. */
export class DimError extends DimwiseError {
  override readonly name: string = 'DimError';
}

/** Sizes disagree, nesting is ragged, or an array is too large to allocate. */
export class ShapeError extends DimwiseError {
  override readonly name: string = 'ShapeError';
}

/** A position is fractional or out of range, or is no indexer at all. */
export class PositionError extends DimwiseError {
  override readonly name: string = 'PositionError';
}

/** A label is missing, ambiguous or of the wrong kind. */
export class LabelError extends DimwiseError {
  override readonly name: string = 'LabelError';
}

/** Two arrays have different labels on a dim that they share. */
export class AlignmentError extends DimwiseError {
  override readonly name: string = 'AlignmentError';
}

/** A value, an argument or an option is of the wrong type or out of range. */
export class ValueError extends DimwiseError {
  override readonly name: string = 'ValueError';
}

/** A write to a coordinate, or to a view that can't be written through. */
export class ReadOnlyError extends DimwiseError {
  override readonly name: string = 'ReadOnlyError';
}
