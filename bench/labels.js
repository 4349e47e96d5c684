// Rows whose cost follows the number of labels. Each runs at both sizes, to show how it grows.
import { align, between } from 'dimwise';
import { LABEL_COUNTS } from './inputs.js';

function rowsAt(count) {
  const [series, keys, picks] = ['series', 'keys', 'picks'].map((name) => `${name}${count}`);
  const [SERIES, KEYS, PICKS] = [series, keys, picks].map((name) => name.toUpperCase());
  const [quarter, half] = [count / 4, count / 2];
  return [
    {
      name: 'one label',
      dimwise: (x) => x[series].sel({ x: half }),
      xarray: `${SERIES}.sel(x=${half})`,
    },
    {
      name: 'a view of a range',
      dimwise: (x) => x[series].sel({ x: between(quarter, half) }),
      xarray: `${SERIES}.sel(x=slice(${quarter}, ${half}))`,
    },
    {
      name: 'sel of 10,000 points',
      dimwise: (x) => x[series].sel({ x: x[picks] }),
      xarray: `${SERIES}.sel(x=${PICKS})`,
    },
    ...['inner', 'outer'].map((join) => ({
      name: `align, ${join}`,
      dimwise: (x) =>
        align(
          [between(quarter, null), between(null, half)].map((range) => x[series].sel({ x: range })),
          { join },
        )[0],
      xarray: `xr.align(${SERIES}.sel(x=slice(${quarter}, None)), ${SERIES}.sel(x=slice(None, ${half})), join='${join}')[0]`,
    })),
    {
      name: 'mean of 100 groups',
      dimwise: (x) => x[series].groupBy(x[keys], { as: 'key' }).mean(),
      xarray: `${SERIES}.groupby(${KEYS}.rename('key')).mean(skipna=False)`,
    },
  ].map((row) => ({ ...row, name: `${count.toLocaleString('en')} labels: ${row.name}` }));
}

export const LABEL_CASES = LABEL_COUNTS.flatMap(rowsAt);
