// SIMD versions of the operations of the same names. Addresses are in bytes, and a loop may run
// on to the next multiple of 64.
export { cos, sin } from './elementwise/circular';
export { exp, log } from './elementwise/exponential';

const enum Op {
  Add,
  Sub,
  Mul,
  MulAdd,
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

// All four reads come before the writes, since a read may have to wait for an earlier write.
function run(op: Op, to: usize, end: usize, x: usize, y: usize, z: usize): void {
  for (; to < end; to += 64, x += 64, y += 64, z += 64) {
    const a = inline.always(apply(op, x, y, z));
    const b = inline.always(apply(op, x + 16, y + 16, z + 16));
    const c = inline.always(apply(op, x + 32, y + 32, z + 32));
    const d = inline.always(apply(op, x + 48, y + 48, z + 48));
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
  }
}

export function add(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Add, to, end, x, y, 0));
}

export function sub(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Sub, to, end, x, y, 0));
}

export function mul(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Mul, to, end, x, y, 0));
}

export function mulAdd(to: usize, end: usize, x: usize, y: usize, z: usize): void {
  inline.always(run(Op.MulAdd, to, end, x, y, z));
}

export function div(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Div, to, end, x, y, 0));
}

export function minimum(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Minimum, to, end, x, y, 0));
}

export function maximum(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Maximum, to, end, x, y, 0));
}

export function neg(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.Neg, to, end, x, 0, 0));
}

export function abs(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.Abs, to, end, x, 0, 0));
}

export function sqrt(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.Sqrt, to, end, x, 0, 0));
}

export function floor(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.Floor, to, end, x, 0, 0));
}

export function ceil(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.Ceil, to, end, x, 0, 0));
}

export function trunc(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.Trunc, to, end, x, 0, 0));
}

export function round(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.Round, to, end, x, 0, 0));
}

export function eq(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Eq, to, end, x, y, 0));
}

export function ne(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Ne, to, end, x, y, 0));
}

export function lt(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Lt, to, end, x, y, 0));
}

export function le(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Le, to, end, x, y, 0));
}

export function gt(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Gt, to, end, x, y, 0));
}

export function ge(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.Ge, to, end, x, y, 0));
}

export function isNaN(to: usize, end: usize, x: usize): void {
  inline.always(run(Op.IsNaN, to, end, x, 0, 0));
}

export function clip(to: usize, end: usize, x: usize, y: usize, z: usize): void {
  inline.always(run(Op.Clip, to, end, x, y, z));
}

export function where(to: usize, end: usize, x: usize, y: usize, z: usize): void {
  inline.always(run(Op.Where, to, end, x, y, z));
}

export function fillNaN(to: usize, end: usize, x: usize, y: usize): void {
  inline.always(run(Op.FillNaN, to, end, x, y, 0));
}
