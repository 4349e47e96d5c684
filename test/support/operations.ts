// What each elementwise operation means for single numbers, written without the kernels.

const sameAsMath =
  'abs sqrt cbrt exp expm1 log log1p log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh floor ceil trunc fround atan2 hypot';

const signed = (size: number, like: number) => (like < 0 || Object.is(like, -0) ? -size : size);

function round(x: number) {
  const below = Math.floor(Math.abs(x));
  const rest = Math.abs(x) - below;
  return signed(rest > 0.5 || (rest === 0.5 && below % 2 === 1) ? below + 1 : below, x);
}

function mod(x: number, y: number) {
  const rest = x % y;
  return rest === 0 ? signed(0, y) : Math.sign(rest) === Math.sign(y) ? rest : rest + y;
}

export const REFERENCE: Record<string, (...values: number[]) => number | boolean> = {
  ...Object.fromEntries(sameAsMath.split(' ').map((name) => [name, Math[name]])),
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  pow: (x, y) => (x === 1 || (x === -1 && (y === Infinity || y === -Infinity)) ? 1 : x ** y),
  mod,
  minimum: (x, y) => Math.min(x, y),
  maximum: (x, y) => Math.max(x, y),
  neg: (x) => -x,
  sign: (x) => (x === 0 ? 0 : Math.sign(x)),
  round,
  eq: (x, y) => x === y,
  ne: (x, y) => x !== y,
  lt: (x, y) => x < y,
  le: (x, y) => x <= y,
  gt: (x, y) => x > y,
  ge: (x, y) => x >= y,
  and: (x, y) => x !== 0 && y !== 0,
  or: (x, y) => x !== 0 || y !== 0,
  xor: (x, y) => (x !== 0) !== (y !== 0),
  not: (x) => x === 0,
  isNaN: (x) => Number.isNaN(x),
  isFinite: (x) => Number.isFinite(x),
  clip: (x, low, high) => Math.min(Math.max(x, low), high),
  where: (x, mask, other) => (mask === 0 ? other : x),
  fillNaN: (x, other) => (Number.isNaN(x) ? other : x),
};

const ROUNDED = ['exp', 'log', 'sin', 'cos', 'hypot', 'pow'];

/** Whether `got` is the very value expected, or within 2 ulp where the operation has to round. */
export function agrees(name: string, got: number, expected: number) {
  if (Object.is(got, expected)) return true;
  if (!ROUNDED.includes(name) || expected === 0 || !Number.isFinite(expected)) return false;
  const [a, b] = new BigInt64Array(Float64Array.of(got, expected).buffer);
  return a - b <= 2n && b - a <= 2n;
}
