/**
 * Sets `t[to]` up to `t[end]` from the operands that start at `t[x]`, `t[y]` and `t[z]`. The result
 * may lie on top of an operand.
 */
export type Loop = (
  t: Float64Array,
  to: number,
  end: number,
  x: number,
  y: number,
  z: number,
) => void;

type Arity = 1 | 2 | 3;
type Result = 'number' | 'boolean';

export interface Operation<A extends Arity = Arity, R extends Result = Result> {
  readonly arity: A;
  readonly result: R;
  readonly loop: Loop;
}

function numeric<A extends Arity>(arity: A, loop: Loop): Operation<A, 'number'> {
  return { arity, result: 'number', loop };
}

function logical<A extends Arity>(arity: A, loop: Loop): Operation<A, 'boolean'> {
  return { arity, result: 'boolean', loop };
}

/**
 * Every elementwise operation, with NumPy's semantics. Each has a loop of its own, because one
 * loop that is handed many callbacks inlines none of them and runs several times slower.
 */
export const OPERATIONS = {
  add: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = t[x++] + t[y++];
  }),
  sub: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = t[x++] - t[y++];
  }),
  mul: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = t[x++] * t[y++];
  }),
  div: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = t[x++] / t[y++];
  }),
  pow: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = power(t[x++], t[y++]);
  }),
  mod: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = modulo(t[x++], t[y++]);
  }),
  minimum: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = Math.min(t[x++], t[y++]);
  }),
  maximum: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = Math.max(t[x++], t[y++]);
  }),
  atan2: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = Math.atan2(t[x++], t[y++]);
  }),
  hypot: numeric(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = hypotenuse(t[x++], t[y++]);
  }),
  neg: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = -t[x++];
  }),
  sign: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.sign(t[x++]) + 0;
  }),
  abs: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.abs(t[x++]);
  }),
  sqrt: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.sqrt(t[x++]);
  }),
  cbrt: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.cbrt(t[x++]);
  }),
  exp: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.exp(t[x++]);
  }),
  expm1: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.expm1(t[x++]);
  }),
  log: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.log(t[x++]);
  }),
  log1p: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.log1p(t[x++]);
  }),
  log10: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.log10(t[x++]);
  }),
  log2: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.log2(t[x++]);
  }),
  sin: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.sin(t[x++]);
  }),
  cos: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.cos(t[x++]);
  }),
  tan: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.tan(t[x++]);
  }),
  asin: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.asin(t[x++]);
  }),
  acos: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.acos(t[x++]);
  }),
  atan: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.atan(t[x++]);
  }),
  sinh: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.sinh(t[x++]);
  }),
  cosh: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.cosh(t[x++]);
  }),
  tanh: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.tanh(t[x++]);
  }),
  asinh: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.asinh(t[x++]);
  }),
  acosh: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.acosh(t[x++]);
  }),
  atanh: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.atanh(t[x++]);
  }),
  floor: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.floor(t[x++]);
  }),
  ceil: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.ceil(t[x++]);
  }),
  trunc: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.trunc(t[x++]);
  }),
  fround: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = Math.fround(t[x++]);
  }),
  round: numeric(1, (t, to, end, x) => {
    while (to < end) t[to++] = roundToEven(t[x++]);
  }),
  eq: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] === t[y++]);
  }),
  ne: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] !== t[y++]);
  }),
  lt: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] < t[y++]);
  }),
  le: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] <= t[y++]);
  }),
  gt: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] > t[y++]);
  }),
  ge: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] >= t[y++]);
  }),
  and: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] !== 0) & +(t[y++] !== 0);
  }),
  or: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] !== 0) | +(t[y++] !== 0);
  }),
  xor: logical(2, (t, to, end, x, y) => {
    while (to < end) t[to++] = +(t[x++] !== 0) ^ +(t[y++] !== 0);
  }),
  not: logical(1, (t, to, end, x) => {
    while (to < end) t[to++] = +(t[x++] === 0);
  }),
  isNaN: logical(1, (t, to, end, x) => {
    while (to < end) t[to++] = +Number.isNaN(t[x++]);
  }),
  isFinite: logical(1, (t, to, end, x) => {
    while (to < end) t[to++] = +Number.isFinite(t[x++]);
  }),
  clip: numeric(3, (t, to, end, x, y, z) => {
    while (to < end) t[to++] = Math.min(Math.max(t[x++], t[y++]), t[z++]);
  }),
  where: numeric(3, (t, to, end, x, y, z) => {
    for (; to < end; x++, z++) t[to++] = t[y++] !== 0 ? t[x] : t[z];
  }),
  fillNaN: numeric(2, (t, to, end, x, y) => {
    for (; to < end; x++, y++) t[to++] = Number.isNaN(t[x]) ? t[y] : t[x];
  }),
} satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;

function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

/** The remainder with the divisor's sign. */
function modulo(dividend: number, divisor: number): number {
  const rest = dividend % divisor;
  if (rest === 0) return divisor < 0 ? -0 : 0;
  return rest < 0 !== divisor < 0 ? rest + divisor : rest;
}

/** `Math.hypot` is slow, and needed only where the squares leave the range of a double. */
function hypotenuse(x: number, y: number): number {
  const square = x * x + y * y;
  return square > 1e-290 && square < Infinity ? Math.sqrt(square) : Math.hypot(x, y);
}

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}
