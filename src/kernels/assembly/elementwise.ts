// SIMD versions of the operations of the same names. Addresses are in bytes, and a loop may run
// on to the next multiple of 64.
import { wave } from './elementwise/circular';
import { exp, log } from './elementwise/exponential';
import { plusProduct } from './elementwise/series';

// Room for the tiles of all but huge formulas. Growing the memory would detach a buffer, after
// which V8 checks for that in every loop over a typed array.
memory.data(1 << 20);

// In the order of `KERNELS` in tiles.ts.
const enum Op {
  Add,
  Sub,
  Mul,
  Div,
  Minimum,
  Maximum,
  Neg,
  Abs,
  Sqrt,
  Floor,
  Ceil,
  Trunc,
  Round,
  Eq,
  Ne,
  Lt,
  Le,
  Gt,
  Ge,
  IsNaN,
  Clip,
  Where,
  FillNaN,
  MulAdd,
  Exp,
  Log,
  Sin,
  Cos,
}

/** 1 where every bit of `mask` is set, and 0 elsewhere. */
function truth(mask: v128): v128 {
  return i64x2.shl(i64x2.shr_u(mask, 54), 52);
}

// Each caller inlines this with a constant `op`, so that only one case is left.
function apply(op: Op, x: usize, y: usize, z: usize): v128 {
  const a = v128.load(x);
  if (op == Op.Add) return f64x2.add(a, v128.load(y));
  if (op == Op.Sub) return f64x2.sub(a, v128.load(y));
  if (op == Op.Mul) return f64x2.mul(a, v128.load(y));
  if (op == Op.MulAdd) return f64x2.add(f64x2.mul(a, v128.load(y)), v128.load(z));
  if (op == Op.Div) return f64x2.div(a, v128.load(y));
  if (op == Op.Minimum) return f64x2.min(a, v128.load(y));
  if (op == Op.Maximum) return f64x2.max(a, v128.load(y));
  if (op == Op.Neg) return f64x2.neg(a);
  if (op == Op.Abs) return f64x2.abs(a);
  if (op == Op.Sqrt) return f64x2.sqrt(a);
  if (op == Op.Floor) return f64x2.floor(a);
  if (op == Op.Ceil) return f64x2.ceil(a);
  if (op == Op.Trunc) return f64x2.trunc(a);
  if (op == Op.Round) return f64x2.nearest(a);
  if (op == Op.Eq) return truth(f64x2.eq(a, v128.load(y)));
  if (op == Op.Ne) return truth(f64x2.ne(a, v128.load(y)));
  if (op == Op.Lt) return truth(f64x2.lt(a, v128.load(y)));
  if (op == Op.Le) return truth(f64x2.le(a, v128.load(y)));
  if (op == Op.Gt) return truth(f64x2.gt(a, v128.load(y)));
  if (op == Op.Ge) return truth(f64x2.ge(a, v128.load(y)));
  if (op == Op.IsNaN) return truth(f64x2.ne(a, a));
  if (op == Op.Clip) return f64x2.min(f64x2.max(a, v128.load(y)), v128.load(z));
  if (op == Op.Where)
    return v128.bitselect(v128.load(z), a, f64x2.eq(v128.load(y), f64x2.splat(0)));
  return v128.bitselect(a, v128.load(y), f64x2.eq(a, a));
}

function sweep(
  op: Op,
  to: usize,
  end: usize,
  x: usize,
  y: usize,
  z: usize,
  scales: v128,
  shifts: v128,
): void {
  for (; to < end; to += 16, x += 16, y += 16, z += 16) {
    v128.store(to, plusProduct(shifts, inline.always(apply(op, x, y, z)), scales));
  }
}

// Faster and larger, for the commonest operations. All four reads come before the writes, since a
// read may have to wait for an earlier write.
function sweepFour(
  op: Op,
  to: usize,
  end: usize,
  x: usize,
  y: usize,
  z: usize,
  scales: v128,
  shifts: v128,
): void {
  for (; to < end; to += 64, x += 64, y += 64, z += 64) {
    const a = inline.always(apply(op, x, y, z));
    const b = inline.always(apply(op, x + 16, y + 16, z + 16));
    const c = inline.always(apply(op, x + 32, y + 32, z + 32));
    const d = inline.always(apply(op, x + 48, y + 48, z + 48));
    v128.store(to, plusProduct(shifts, a, scales));
    v128.store(to, plusProduct(shifts, b, scales), 16);
    v128.store(to, plusProduct(shifts, c, scales), 32);
    v128.store(to, plusProduct(shifts, d, scales), 48);
  }
}

/**
 * Runs one operation, and says whether it passed some values through. Those before `Exp` also
 * multiply their result by `scale` and then add `shift`, at no cost in memory traffic.
 */
export function run(
  op: Op,
  to: usize,
  end: usize,
  x: usize,
  y: usize,
  z: usize,
  scale: f64,
  shift: f64,
): bool {
  const scales = f64x2.splat(scale);
  const shifts = f64x2.splat(shift);
  if (op == Op.Add) inline.always(sweepFour(Op.Add, to, end, x, y, z, scales, shifts));
  if (op == Op.Sub) inline.always(sweepFour(Op.Sub, to, end, x, y, z, scales, shifts));
  if (op == Op.Mul) inline.always(sweepFour(Op.Mul, to, end, x, y, z, scales, shifts));
  if (op == Op.Div) inline.always(sweep(Op.Div, to, end, x, y, z, scales, shifts));
  if (op == Op.Minimum) inline.always(sweep(Op.Minimum, to, end, x, y, z, scales, shifts));
  if (op == Op.Maximum) inline.always(sweep(Op.Maximum, to, end, x, y, z, scales, shifts));
  if (op == Op.Neg) inline.always(sweep(Op.Neg, to, end, x, y, z, scales, shifts));
  if (op == Op.Abs) inline.always(sweep(Op.Abs, to, end, x, y, z, scales, shifts));
  if (op == Op.Sqrt) inline.always(sweep(Op.Sqrt, to, end, x, y, z, scales, shifts));
  if (op == Op.Floor) inline.always(sweep(Op.Floor, to, end, x, y, z, scales, shifts));
  if (op == Op.Ceil) inline.always(sweep(Op.Ceil, to, end, x, y, z, scales, shifts));
  if (op == Op.Trunc) inline.always(sweep(Op.Trunc, to, end, x, y, z, scales, shifts));
  if (op == Op.Round) inline.always(sweep(Op.Round, to, end, x, y, z, scales, shifts));
  if (op == Op.Eq) inline.always(sweep(Op.Eq, to, end, x, y, z, scales, shifts));
  if (op == Op.Ne) inline.always(sweep(Op.Ne, to, end, x, y, z, scales, shifts));
  if (op == Op.Lt) inline.always(sweep(Op.Lt, to, end, x, y, z, scales, shifts));
  if (op == Op.Le) inline.always(sweep(Op.Le, to, end, x, y, z, scales, shifts));
  if (op == Op.Gt) inline.always(sweep(Op.Gt, to, end, x, y, z, scales, shifts));
  if (op == Op.Ge) inline.always(sweep(Op.Ge, to, end, x, y, z, scales, shifts));
  if (op == Op.IsNaN) inline.always(sweep(Op.IsNaN, to, end, x, y, z, scales, shifts));
  if (op == Op.Clip) inline.always(sweep(Op.Clip, to, end, x, y, z, scales, shifts));
  if (op == Op.Where) inline.always(sweep(Op.Where, to, end, x, y, z, scales, shifts));
  if (op == Op.FillNaN) inline.always(sweep(Op.FillNaN, to, end, x, y, z, scales, shifts));
  if (op == Op.MulAdd) inline.always(sweepFour(Op.MulAdd, to, end, x, y, z, scales, shifts));
  if (op == Op.Exp) exp(to, end, x);
  if (op == Op.Log) log(to, end, x);
  return op >= Op.Sin && wave(to, end, x, op == Op.Cos);
}
