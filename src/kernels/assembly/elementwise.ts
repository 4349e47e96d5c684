// SIMD versions of the operations of the same names. Addresses are in bytes, and a loop may run
// on to the next multiple of 64.

export function add(to: usize, end: usize, x: usize, y: usize): void {
  for (; to < end; to += 16, x += 16, y += 16) {
    v128.store(to, f64x2.add(v128.load(x), v128.load(y)));
  }
}

export function sub(to: usize, end: usize, x: usize, y: usize): void {
  for (; to < end; to += 16, x += 16, y += 16) {
    v128.store(to, f64x2.sub(v128.load(x), v128.load(y)));
  }
}

export function mul(to: usize, end: usize, x: usize, y: usize): void {
  for (; to < end; to += 16, x += 16, y += 16) {
    v128.store(to, f64x2.mul(v128.load(x), v128.load(y)));
  }
}

export function div(to: usize, end: usize, x: usize, y: usize): void {
  for (; to < end; to += 16, x += 16, y += 16) {
    v128.store(to, f64x2.div(v128.load(x), v128.load(y)));
  }
}

export function minimum(to: usize, end: usize, x: usize, y: usize): void {
  for (; to < end; to += 16, x += 16, y += 16) {
    v128.store(to, f64x2.min(v128.load(x), v128.load(y)));
  }
}

export function maximum(to: usize, end: usize, x: usize, y: usize): void {
  for (; to < end; to += 16, x += 16, y += 16) {
    v128.store(to, f64x2.max(v128.load(x), v128.load(y)));
  }
}

export function sqrt(to: usize, end: usize, x: usize): void {
  for (; to < end; to += 16, x += 16) {
    v128.store(to, f64x2.sqrt(v128.load(x)));
  }
}

export function round(to: usize, end: usize, x: usize): void {
  for (; to < end; to += 16, x += 16) {
    v128.store(to, f64x2.nearest(v128.load(x)));
  }
}

export function where(to: usize, end: usize, x: usize, y: usize, z: usize): void {
  for (; to < end; to += 16, x += 16, y += 16, z += 16) {
    v128.store(
      to,
      v128.bitselect(v128.load(z), v128.load(x), f64x2.eq(v128.load(y), f64x2.splat(0))),
    );
  }
}
