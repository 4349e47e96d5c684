// npm run bench -- memory: the peak resident memory of the time mean of a 4 GB Zarr store.
import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { CHUNKS, placeTerm, SHAPE, timeTerm } from './memory-field.js';

const MOST_MB = 500;

/** An uncompressed Zarr v2 store, written without dimwise. Gives the bytes of its chunks. */
async function writeStore(store) {
  const folder = join(store, 'tas');
  await mkdir(folder, { recursive: true });
  const metadata = {
    '.zgroup': { zarr_format: 2 },
    'tas/.zattrs': { _ARRAY_DIMENSIONS: ['time', 'lat', 'lon'] },
    'tas/.zarray': {
      zarr_format: 2,
      shape: SHAPE,
      chunks: CHUNKS,
      dtype: '<f4',
      order: 'C',
      fill_value: 'NaN',
      compressor: null,
      filters: null,
    },
  };
  for (const [name, json] of Object.entries(metadata)) {
    await writeFile(join(store, name), JSON.stringify(json));
  }
  const [times, rows, columns] = CHUNKS;
  const chunk = new Float32Array(times * rows * columns);
  let bytes = 0;
  for (let j = 0; j < SHAPE[1] / rows; j++) {
    for (let k = 0; k < SHAPE[2] / columns; k++) {
      const map = new Float32Array(rows * columns).map((_, at) =>
        placeTerm(j * rows + Math.floor(at / columns), k * columns + (at % columns)),
      );
      for (let i = 0; i < SHAPE[0] / times; i++) {
        for (let time = 0; time < times; time++) {
          const [term, offset] = [timeTerm(i * times + time), time * map.length];
          for (let at = 0; at < map.length; at++) chunk[offset + at] = map[at] + term;
        }
        await writeFile(join(folder, `${i}.${j}.${k}`), chunk);
        bytes += chunk.byteLength;
      }
    }
  }
  return bytes;
}

/** Makes the store in `folder` and reduces it in a process of its own. A wrong mean throws. */
export async function measureMemory(folder) {
  const store = join(folder, 'large.zarr');
  const bytes = await writeStore(store);
  const child = fileURLToPath(new URL('memory-child.js', import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, [child, store]);
  const { peak, seconds } = JSON.parse(stdout);
  const megabytes = Math.round(peak / 1e6);
  const isMet = megabytes < MOST_MB;
  const line =
    `time mean of a ${(bytes / 1e9).toFixed(1)} GB Zarr store: ${seconds.toFixed(1)} s, ` +
    `peak resident memory ${megabytes} MB (target: under ${MOST_MB} MB, ${isMet ? 'met' : 'missed'})`;
  return { line, isMet };
}
