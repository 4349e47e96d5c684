import { type Constructor, INSPECT } from '../../array/methods.js';
import type { DimsOf } from '../../array/types/typed.js';
import { mustBe } from '../../errors/options.js';
import { present } from '../core/classes.js';
import type { ScalarLike } from '../core/types/nest.js';
import { formatNode, frameOfNode } from '../engine/index.js';
import {
  applyRows,
  determinantOf,
  invertRows,
  multiplyRows,
  type Rows,
  transposeRows,
} from './linear.js';
import type { Composed, Grid, MatrixOf, MatrixOperand, OfMatrix, Raised } from './matrix-types.js';
import type {
  NumericScalar,
  Conformed,
  Filled,
  Product,
  ProductOptions,
  VectorOperand,
} from './types.js';

/**
 * An `N` x `N` matrix at each point, for acting on vectors. Its entries `E` all have the same dims
 * and unit. Make one with `matrix` or as a rotation.
 */
export class Matrix<out N extends 2 | 3 = 2 | 3, out E extends ScalarLike = NumericScalar> {
  /** Only for the compiler. */
  declare readonly '~matrix': { readonly size: N; readonly entry: E };
  private readonly nodes: Rows;

  protected constructor(nodes: Rows) {
    this.nodes = nodes;
  }

  /** The dims of the entries. Rows and columns are not dims. */
  get dims(): Readonly<DimsOf<E>> {
    return Object.freeze([...frameOfNode(this.nodes[0][0]).dims]) as never;
  }

  /** The entries as views, row by row: `rows[0][1]` is the second of the first row. */
  get rows(): Grid<N, E> {
    return this.nodes.map((row) => row.map(present)) as never;
  }

  /**
   * The product with a column vector, as a copy in which each component has all the dims. Dims match
   * as in `mul`, and units multiply. Throws if one is 2-D and the other 3-D.
   *
   * @example
   * rotation(Math.PI / 2).apply(vector({ x: t, y: 0 })).y;
   */
  apply<Size, Own, B>(
    this: OfMatrix<Size, Own>,
    vector: VectorOperand<B, Size, Own>,
  ): Filled<Size, Product<Own, Conformed<B>>>;
  apply<Size, Own, B, const O>(
    this: OfMatrix<Size, Own>,
    vector: VectorOperand<B, Size, Own, O>,
    options: ProductOptions<O>,
  ): Filled<Size, Product<Own, Conformed<B>, O>>;
  apply(vector: unknown, options?: unknown): unknown {
    return present(applyRows(this.nodes, vector, options));
  }

  /**
   * The matrix product, which applies `other` first and then this one. The rules are those of `apply`.
   *
   * @example
   * rotationZ(t).matmul(rotationX(0.1));
   */
  matmul<Size, Own, B>(
    this: OfMatrix<Size, Own>,
    other: MatrixOperand<B, Size, Own>,
  ): Composed<Size, Own, B>;
  matmul<Size, Own, B, const O>(
    this: OfMatrix<Size, Own>,
    other: MatrixOperand<B, Size, Own, O>,
    options: ProductOptions<O>,
  ): Composed<Size, Own, B, O>;
  matmul(other: unknown, options?: unknown): unknown {
    if (!(other instanceof Matrix)) throw mustBe('The operand of matmul', 'a matrix', other);
    return new Matrix(multiplyRows(this.nodes, other.nodes, options));
  }

  /** A view with rows and columns exchanged. The dims stay as they are. */
  transpose(): Matrix<N, E> {
    return new Matrix(transposeRows(this.nodes));
  }

  /**
   * The determinant at each point. Its unit is that of the entries to the power `N`.
   *
   * @example
   * matrix([[2, 1], [0, 3]]).determinant(); // 6
   */
  determinant<Size extends 2 | 3, Own>(this: OfMatrix<Size, Own>): Raised<Own, Size>;
  determinant(): unknown {
    return present(determinantOf(this.nodes));
  }

  /**
   * The inverse at each point, by cofactors, in the reciprocal unit. Where the determinant is 0 its
   * entries are infinite or NaN, as after any division by 0, and the other points are unaffected.
   *
   * @example
   * matrix([[2, 0], [0, 4]]).inverse().rows[1][1]; // 0.25
   */
  inverse<Size, Own>(this: OfMatrix<Size, Own>): MatrixOf<Size, Raised<Own, -1>>;
  inverse(): unknown {
    return new Matrix(invertRows(this.nodes));
  }

  /** The size, then each entry. */
  toString(): string {
    const entries = this.nodes.flatMap((row, i) =>
      row.map((entry, j) => `[${i}][${j}]: ${formatNode(entry)}`.replaceAll('\n', '\n  ')),
    );
    return [`Matrix ${this.nodes.length} x ${this.nodes.length}`, ...entries].join('\n');
  }

  [INSPECT](): string {
    return this.toString();
  }
}

export function matrixOf(rows: Rows): Matrix {
  return new (Matrix as unknown as Constructor<[Rows], Matrix>)(rows);
}
