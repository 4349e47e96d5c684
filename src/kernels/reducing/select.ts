const FEW = 6;

/**
 * Rearranges `t` from `low` up to `high`, which holds no NaN, so that each position in `ranks`
 * (ascending; only those from `first` up to `end`) gets the value that sorting would put there.
 */
export function selectRanks(
  t: Float64Array,
  low: number,
  high: number,
  ranks: readonly number[],
  first: number,
  end: number,
): void {
  // Far more rounds than fair pivots need; past them, sorting bounds the time.
  for (let rounds = 64; first < end; rounds--) {
    if (high - low <= FEW) return insertionSort(t, low, high);
    if (rounds === 0) return void t.subarray(low, high).sort();
    const quarter = (high - low) >>> 2;
    const pivot = middleOf(t[low + quarter], t[low + 2 * quarter], t[high - 1 - quarter]);
    let split = moveBelow(t, low, high, pivot);
    // Nothing is below the pivot, so its copies are set aside; many equal values then cost one pass.
    const least = split === low;
    if (least) split = moveEqual(t, low, high, pivot);
    let right = first;
    while (right < end && ranks[right] < split) right++;
    if (right === end && !least) {
      high = split;
    } else {
      if (right > first && !least) selectRanks(t, low, split, ranks, first, right);
      low = split;
      first = right;
    }
  }
}

function middleOf(a: number, b: number, c: number): number {
  return a < b ? (b < c ? b : a < c ? c : a) : a < c ? a : b < c ? c : b;
}

/** Always swapping spares the branch that would be mispredicted half the time. */
function moveBelow(t: Float64Array, split: number, high: number, pivot: number): number {
  for (let at = split; at < high; at++) {
    const x = t[at];
    t[at] = t[split];
    t[split] = x;
    split += +(x < pivot);
  }
  return split;
}

function moveEqual(t: Float64Array, split: number, high: number, pivot: number): number {
  for (let at = split; at < high; at++) {
    const x = t[at];
    t[at] = t[split];
    t[split] = x;
    split += +(x === pivot);
  }
  return split;
}

function insertionSort(t: Float64Array, low: number, high: number): void {
  for (let next = low + 1; next < high; next++) {
    const x = t[next];
    let at = next;
    for (; at > low && t[at - 1] > x; at--) t[at] = t[at - 1];
    t[at] = x;
  }
}
