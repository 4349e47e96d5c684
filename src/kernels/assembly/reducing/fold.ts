import {
  CENTRES,
  DOT,
  MAX,
  MIN,
  PARTIALS,
  PLANE,
  PRESENT_DOT,
  PRESENT_SUM,
  SQUARES,
  SUM,
  WEIGHTED_SQUARES,
  WEIGHTS,
} from '../../reducing/memory';

// As in NumPy, an accumulator takes few terms before it is merged.
const STEPS = 32;

export function fold(
  kind: i32,
  bank: i32,
  lanes: i32,
  count: i32,
  span: i32,
  along: bool,
  first: bool,
): void {
  const chunk = along ? STEPS * 4 : STEPS;
  let done = 0;
  do {
    const from = done * (along ? 8 : lanes * 8);
    const length = min(chunk, count - done);
    // A constant kind, inlined, leaves a loop without branches.
    if (kind == SUM) inline.always(foldChunk(SUM, from, lanes, length, span, along));
    else if (kind == PRESENT_SUM)
      inline.always(foldChunk(PRESENT_SUM, from, lanes, length, span, along));
    else if (kind == MIN) inline.always(foldChunk(MIN, from, lanes, length, span, along));
    else if (kind == MAX) inline.always(foldChunk(MAX, from, lanes, length, span, along));
    else if (kind == SQUARES) inline.always(foldChunk(SQUARES, from, lanes, length, span, along));
    else if (kind == DOT) inline.always(foldChunk(DOT, from, lanes, length, span, along));
    else if (kind == PRESENT_DOT)
      inline.always(foldChunk(PRESENT_DOT, from, lanes, length, span, along));
    else inline.always(foldChunk(WEIGHTED_SQUARES, from, lanes, length, span, along));
    merge(kind, bank * 8, PARTIALS * 8, lanes, first);
    if (kind != SUM) merge(SUM, (bank + PLANE) * 8, (PARTIALS + PLANE) * 8, lanes, first);
    first = false;
    done += chunk;
  } while (done < count);
}

/** Folds `length` values of each lane into the partials. A step takes 4 of one lane, or 4 lanes. */
function foldChunk(kind: i32, from: i32, lanes: i32, length: i32, span: i32, along: bool): void {
  const step = along ? 32 : lanes * 8;
  const reach = along ? (length & ~3) * 8 : length * step;
  for (let lane = 0; lane < lanes * 8; lane += along ? 8 : 32) {
    let at = from + (along ? lane * span : lane);
    const centre0 = along ? v128.load_splat<f64>(lane, CENTRES * 8) : v128.load(lane, CENTRES * 8);
    const centre1 = along ? centre0 : v128.load(lane, CENTRES * 8 + 16);
    let value0 = f64x2.splat(kind == MIN ? Infinity : kind == MAX ? -Infinity : 0);
    let value1 = value0;
    let tally0 = f64x2.splat(0);
    let tally1 = tally0;
    for (const end = at + reach; at < end; at += step) {
      const x0 = v128.load(at);
      const x1 = v128.load(at, 16);
      const weight0 = v128.load(at, WEIGHTS * 8);
      const weight1 = v128.load(at, WEIGHTS * 8 + 16);
      value0 = combine(kind, value0, valueOf(kind, x0, weight0, centre0));
      value1 = combine(kind, value1, valueOf(kind, x1, weight1, centre1));
      tally0 = f64x2.add(tally0, tallyOf(kind, x0, weight0, centre0));
      tally1 = f64x2.add(tally1, tallyOf(kind, x1, weight1, centre1));
    }
    if (along) {
      value0 = combine(kind, value0, value1);
      value0 = combine(kind, value0, v128.shuffle<f64>(value0, value0, 1, 0));
      tally0 = f64x2.add(tally0, tally1);
      tally0 = f64x2.add(tally0, v128.shuffle<f64>(tally0, tally0, 1, 0));
      for (const end = at + (length & 3) * 8; at < end; at += 8) {
        const x = v128.load(at);
        const weight = v128.load(at, WEIGHTS * 8);
        value0 = combine(kind, value0, valueOf(kind, x, weight, centre0));
        tally0 = f64x2.add(tally0, tallyOf(kind, x, weight, centre0));
      }
    }
    v128.store(lane, value0, PARTIALS * 8);
    v128.store(lane, value1, PARTIALS * 8 + 16);
    if (kind != SUM) {
      v128.store(lane, tally0, (PARTIALS + PLANE) * 8);
      v128.store(lane, tally1, (PARTIALS + PLANE) * 8 + 16);
    }
  }
}

/** `pmin` and `pmax` keep their first operand when the second is NaN. */
function combine(kind: i32, a: v128, b: v128): v128 {
  return kind == MIN ? f64x2.pmin(a, b) : kind == MAX ? f64x2.pmax(a, b) : f64x2.add(a, b);
}

function valueOf(kind: i32, x: v128, weight: v128, centre: v128): v128 {
  if (kind == SUM || kind == MIN || kind == MAX) return x;
  if (kind == DOT) return f64x2.mul(weight, x);
  if (kind == PRESENT_SUM) return ifPresent(x, x);
  if (kind == PRESENT_DOT) return ifPresent(x, f64x2.mul(weight, x));
  const deviation = f64x2.sub(x, centre);
  const square = f64x2.mul(deviation, deviation);
  return ifPresent(x, kind == SQUARES ? square : f64x2.mul(weight, square));
}

function tallyOf(kind: i32, x: v128, weight: v128, centre: v128): v128 {
  if (kind == DOT) return weight;
  if (kind == SQUARES) return ifPresent(x, f64x2.sub(x, centre));
  return ifPresent(x, kind == PRESENT_DOT || kind == WEIGHTED_SQUARES ? weight : f64x2.splat(1));
}

function ifPresent(x: v128, term: v128): v128 {
  return v128.and(term, f64x2.eq(x, x));
}

/** Merges a plane of partials into a bank. What an addition rounds away is kept two planes on. */
function merge(kind: i32, to: i32, from: i32, lanes: i32, first: bool): void {
  for (const end = to + lanes * 8; to < end; to += 16, from += 16) {
    const before = v128.load(to);
    let after = v128.load(from);
    let error = f64x2.splat(0);
    if (!first) {
      const term = after;
      after = combine(kind, before, term);
      const added = f64x2.sub(after, before);
      const lost = f64x2.add(f64x2.sub(before, f64x2.sub(after, added)), f64x2.sub(term, added));
      error = f64x2.add(v128.load(to, PLANE * 16), lost);
    }
    v128.store(to, after);
    v128.store(to, error, PLANE * 16);
  }
}
