import {
  BANK_A,
  CENTRES,
  DOT,
  MAX,
  MIN,
  NONZERO,
  PLANE,
  PRESENT_DOT,
  PRESENT_SUM,
  SQUARES,
  SUM,
  TILE,
  WEIGHTED_SQUARES,
  WEIGHTS,
} from '../../reducing/memory';
import { sumAcross, sumAlong } from './sum';
import { addTallies, combine, identityOf, ifPresent, tallied, valueOf } from './terms';

// As in NumPy, an accumulator takes few terms before it is merged.
const STEPS = 32;
const ERRORS = 2 * PLANE * 8;
const PARTIALS = 4 * PLANE * 8;

export function fold(
  kind: i32,
  bank: i32,
  lanes: i32,
  count: i32,
  span: i32,
  along: bool,
  before: f64,
  depth: f64,
  start: i32,
): void {
  const wide = kind == SUM;
  // Counts and extremes don't round, so they need no merging on the way.
  const run = kind >= NONZERO ? TILE : along ? STEPS * (wide ? 12 : 4) : STEPS;
  // `sumAcross` makes one term of the rows that it takes at once, and a tile holds several.
  const chunk = wide && !along ? 3 * STEPS : run;
  const to = bank * 8 + PARTIALS;
  let done = 0;
  do {
    // A tile of many lanes is only a few values deep, so a chunk may have begun in an earlier one.
    const begun = along ? 0 : i32((i64(before) + done) % chunk);
    const resume = begun > 0;
    const first = before + done == begun;
    const from = (start + done * (along ? 1 : lanes)) * 8;
    const length = min(run, min(chunk - begun, count - done));
    if (!wide) foldAnyChunk(kind, to, from, lanes, length, span, along, resume);
    else if (along) sumAlong(to, from, lanes, length, span);
    else sumAcross(to, from, lanes, length, resume);
    done += length;
    const last = before + done == depth;
    if (along || last || begun + length == chunk) {
      mergeAny(kind, bank * 8, lanes, first, last);
      if (kind >= PRESENT_SUM) countsToFloats(to + PLANE * 8, lanes);
      if (kind != SUM) mergeAny(SUM, (bank + PLANE) * 8, lanes, first, last);
    }
  } while (done < count);
}

/** Inlines a loop without branches for each kind. With `else`, the optimizer would rejoin them. */
function foldAnyChunk(
  kind: i32,
  to: i32,
  from: i32,
  lanes: i32,
  length: i32,
  span: i32,
  along: bool,
  resume: bool,
): void {
  if (kind == MIN) inline.always(foldChunk(MIN, to, from, lanes, length, span, along, resume));
  if (kind == MAX) inline.always(foldChunk(MAX, to, from, lanes, length, span, along, resume));
  if (kind == NONZERO)
    inline.always(foldChunk(NONZERO, to, from, lanes, length, span, along, resume));
  if (kind == SQUARES)
    inline.always(foldChunk(SQUARES, to, from, lanes, length, span, along, resume));
  if (kind == WEIGHTED_SQUARES)
    inline.always(foldChunk(WEIGHTED_SQUARES, to, from, lanes, length, span, along, resume));
  if (kind == PRESENT_DOT)
    inline.always(foldChunk(PRESENT_DOT, to, from, lanes, length, span, along, resume));
  if (kind == DOT) inline.always(foldChunk(DOT, to, from, lanes, length, span, along, resume));
  if (kind == PRESENT_SUM)
    inline.always(foldChunk(PRESENT_SUM, to, from, lanes, length, span, along, resume));
}

/** Folds `length` values of each lane into the partials. A step takes 4 of one lane, or 4 lanes. */
function foldChunk(
  kind: i32,
  to: i32,
  from: i32,
  lanes: i32,
  length: i32,
  span: i32,
  along: bool,
  resume: bool,
): void {
  const step = along ? 32 : lanes * 8;
  const reach = along ? (length & ~3) * 8 : length * step;
  const firstLane = (to - BANK_A * 8) % (PLANE * 8);
  // A load may trap, so the compilers keep it even where its value goes unused.
  const weighted = kind == DOT || kind == PRESENT_DOT || kind == WEIGHTED_SQUARES;
  const centred = kind == SQUARES || kind == WEIGHTED_SQUARES;
  const zero = f64x2.splat(0);
  for (let lane = 0; lane < lanes * 8; lane += along ? 8 : 32) {
    const centre = firstLane + lane;
    let at = from + (along ? lane * span : lane);
    let centre0 = zero;
    let centre1 = zero;
    if (centred) {
      centre0 = along ? v128.load_splat<f64>(centre, CENTRES * 8) : v128.load(centre, CENTRES * 8);
      centre1 = along ? centre0 : v128.load(centre, CENTRES * 8 + 16);
    }
    let value0 = identityOf(kind);
    let value1 = value0;
    let tally0 = zero;
    let tally1 = tally0;
    if (resume) {
      value0 = v128.load(to + lane);
      value1 = v128.load(to + lane, 16);
      tally0 = v128.load(to + lane, PLANE * 8);
      tally1 = v128.load(to + lane, PLANE * 8 + 16);
    }
    for (const end = at + reach; at < end; at += step) {
      const x0 = v128.load(at);
      const x1 = v128.load(at, 16);
      const weight0 = weighted ? v128.load(at, WEIGHTS * 8) : zero;
      const weight1 = weighted ? v128.load(at, WEIGHTS * 8 + 16) : zero;
      value0 = combine(kind, value0, inline.always(valueOf(kind, x0, weight0, centre0)));
      value1 = combine(kind, value1, inline.always(valueOf(kind, x1, weight1, centre1)));
      tally0 = inline.always(tallied(kind, tally0, x0, weight0, centre0));
      tally1 = inline.always(tallied(kind, tally1, x1, weight1, centre1));
    }
    if (along) {
      value0 = combine(kind, value0, value1);
      value0 = combine(kind, value0, v128.shuffle<f64>(value0, value0, 1, 0));
      tally0 = addTallies(kind, tally0, tally1);
      tally0 = addTallies(kind, tally0, v128.shuffle<f64>(tally0, tally0, 1, 0));
      for (const end = at + (length & 3) * 8; at < end; at += 8) {
        const x = v128.load(at);
        const weight = weighted ? v128.load(at, WEIGHTS * 8) : zero;
        value0 = combine(kind, value0, inline.always(valueOf(kind, x, weight, centre0)));
        tally0 = inline.always(tallied(kind, tally0, x, weight, centre0));
      }
    }
    v128.store(to + lane, value0);
    v128.store(to + lane, value1, 16);
    v128.store(to + lane, tally0, PLANE * 8);
    v128.store(to + lane, tally1, PLANE * 8 + 16);
  }
}

function countsToFloats(at: i32, lanes: i32): void {
  for (const end = at + lanes * 8; at < end; at += 16) {
    const counts = v128.load(at);
    v128.store(at, f64x2.convert_low_i32x4_s(v128.shuffle<i32>(counts, counts, 0, 2, 0, 2)));
  }
}

/** Inlines a loop without branches for lanes of one chunk, where merging takes most of the time. */
function mergeAny(kind: i32, to: i32, lanes: i32, first: bool, last: bool): void {
  if (first && last) return inline.always(merge(SUM, to, lanes, true, true));
  inline.always(merge(kind, to, lanes, first, last));
}

/** Merges its partials into a plane. What additions round away is kept, and put back at the last. */
function merge(kind: i32, to: i32, lanes: i32, first: bool, last: bool): void {
  for (const end = to + lanes * 8; to < end; to += 16) {
    let after = v128.load(to, PARTIALS);
    let error = f64x2.splat(0);
    if (!first) {
      const before = v128.load(to);
      const term = after;
      after = combine(kind, before, term);
      const added = f64x2.sub(after, before);
      const lost = f64x2.add(f64x2.sub(before, f64x2.sub(after, added)), f64x2.sub(term, added));
      error = f64x2.add(v128.load(to, ERRORS), lost);
      if (last && kind < MIN) after = f64x2.add(after, ifPresent(error, error));
    }
    v128.store(to, after);
    if (!last) v128.store(to, error, ERRORS);
  }
}
