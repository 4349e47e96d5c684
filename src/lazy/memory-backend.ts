import type { Storage } from '../strided/storage.js';
import { assignVariable } from '../variable/assign.js';
import { type Indexer, type Indexers, listIndexer } from '../variable/indexer.js';
import { keyOf } from '../variable/key.js';
import { indexVariable } from '../variable/select.js';
import { copyVariable, type Variable, variableOf } from '../variable/variable.js';
import type { Backend, OuterKey, VectorizedKey } from './backend.js';

/** A back end over values in memory. It serves every kind of key, and writes to `variable`. */
export function memoryBackend(variable: Variable): Backend {
  const { dims, shape, dtype } = variable;
  const byDim = (indexers: Indexer[]): Indexers =>
    new Map(indexers.map((indexer, axis) => [dims[axis], indexer]));
  const outer = (key: OuterKey): Indexers =>
    byDim(key.map((run) => (run instanceof Int32Array ? listIndexer(run) : { kind: 'run', run })));
  const zipped = (key: VectorizedKey): Indexers =>
    byDim(
      key.map((list) => ({
        kind: 'points',
        positions: variableOf(list, 'int32', { dims: ['point'], shape: [list.length] }),
      })),
    );
  const read = (indexers: Indexers): Storage => {
    const selected = indexVariable(variable, indexers);
    return (selected.data === variable.data ? copyVariable(selected) : selected).data;
  };
  const write = (indexers: Indexers, values: Storage): void =>
    assignVariable(variable, indexers, variableOf(values, dtype, keyOf(variable, indexers)));
  return {
    shape,
    dtype,
    readBasic: (key) => read(outer(key)),
    readOuter: (key) => read(outer(key)),
    readVectorized: (key) => read(zipped(key)),
    writeBasic: (key, values) => write(outer(key), values),
    writeOuter: (key, values) => write(outer(key), values),
    writeVectorized: (key, values) => write(zipped(key), values),
  };
}
