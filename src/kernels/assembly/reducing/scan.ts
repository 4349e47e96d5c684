import { CARRY, MAX, MIN, PRESENT_SUM } from '../../reducing/memory';
import { combine, identityOf, ifPresent, valueOf } from './terms';

export function scan(
  kind: i32,
  lanes: i32,
  width: i32,
  windows: i32,
  pitch: i32,
  least: f64,
  averages: bool,
): void {
  const step = lanes * 8;
  for (let done = 0; done < windows; done += width) {
    const count = min(width, windows - done);
    for (let from = done * step; from < (done + 1) * step; from += 16) {
      if (kind == MIN)
        inline.always(scanBlock(MIN, from, step, width, count, pitch * 8, least, false));
      else if (kind == MAX)
        inline.always(scanBlock(MAX, from, step, width, count, pitch * 8, least, false));
      else
        inline.always(scanBlock(PRESENT_SUM, from, step, width, count, pitch * 8, least, averages));
    }
  }
}

function scanBlock(
  kind: i32,
  from: i32,
  step: i32,
  width: i32,
  windows: i32,
  pitch: i32,
  least: f64,
  averages: bool,
): void {
  const identity = identityOf(kind);
  const one = f64x2.splat(1);
  const fewest = f64x2.splat(least);
  const missing = f64x2.splat(NaN);
  const ahead = width * step;
  let count = f64x2.splat(0);
  let carried = identity;
  let at = from + ahead;
  while (at > from) {
    let value = identity;
    for (const end = max(from, at - CARRY * step); at > end;) {
      at -= step;
      const x = v128.load(at);
      value = combine(kind, value, inline.always(valueOf(kind, x, x, x)));
      count = f64x2.add(count, ifPresent(x, one));
      v128.store(at + pitch, combine(kind, carried, value));
    }
    carried = combine(kind, carried, value);
  }
  carried = identity;
  for (const last = from + windows * step; at < last;) {
    let value = identity;
    for (const end = min(last, at + CARRY * step); at < end; at += step) {
      let whole = combine(kind, v128.load(at + pitch), combine(kind, carried, value));
      if (averages) whole = f64x2.div(whole, count);
      v128.store(at + pitch, v128.or(whole, v128.and(missing, f64x2.lt(count, fewest))));
      const x = v128.load(at + ahead);
      value = combine(kind, value, inline.always(valueOf(kind, x, x, x)));
      count = f64x2.add(count, f64x2.sub(ifPresent(x, one), ifPresent(v128.load(at), one)));
    }
    carried = combine(kind, carried, value);
  }
}
