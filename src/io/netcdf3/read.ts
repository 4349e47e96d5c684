import { show } from '../../errors/show.js';
import type { OuterKey, AbortOptions } from '../../lazy/backend.js';
import { rowMajorStrides } from '../../strided/layout.js';
import { sizeOf } from '../../strided/storage.js';
import { FileError } from '../file-error.js';
import { readSelected } from '../flat/ranges.js';
import { numbersIn, widthOf } from '../flat/values.js';
import type { RawData, RawFile, RawVariable } from '../raw.js';
import type { ByteSource } from '../source.js';
import { type Declared, type Header, readHeader } from './header.js';

/** Record variables are interleaved: a record holds one slab of each. */
interface Records {
  readonly count: number;
  readonly size: number;
}

const hasRecords = ({ shape }: Declared): boolean => shape[0] === 0;

/** The bytes in one record of a record variable, or in the whole of any other. */
function slabSize(variable: Declared): number {
  return sizeOf(variable.shape.slice(hasRecords(variable) ? 1 : 0)) * widthOf(variable.dtype);
}

function recordsOf(header: Header, fileSize: number): Records {
  const members = [...header.variables.values()].filter(hasRecords);
  // Slabs are padded to 4 bytes, unless there is only one.
  const unit = members.length === 1 ? 1 : 4;
  const size = members.reduce((sum, one) => sum + Math.ceil(slabSize(one) / unit) * unit, 0);
  const start = members.reduce((least, one) => Math.min(least, one.offset), fileSize);
  return { size, count: header.records ?? Math.floor((fileSize - start) / size) };
}

function checkExtent(source: ByteSource, name: string, variable: Declared, records: Records): void {
  const slabs = hasRecords(variable) ? records.count : 1;
  const slab = slabSize(variable);
  if (!Number.isSafeInteger(slab)) {
    throw new FileError(source.name, `${show(name)} claims an absurd size of ${slab} bytes`);
  }
  const end = variable.offset + (slabs > 1 ? (slabs - 1) * records.size : 0) + slab;
  if (slabs > 0 && end > source.size) {
    const cause = `${show(name)} ends at byte ${end}, but the file has ${source.size}`;
    throw new FileError(source.name, `the file is truncated or corrupt: ${cause}`);
  }
}

function rawVariable(source: ByteSource, variable: Declared, records: Records): RawVariable {
  const { dims, attrs, attrTypes, dtype, offset } = variable;
  const itemSize = widthOf(dtype);
  const shape = [...variable.shape];
  const strides = rowMajorStrides(shape).map((stride) => stride * itemSize);
  if (hasRecords(variable)) [shape[0], strides[0]] = [records.count, records.size];
  const read = async (key: OuterKey, request: AbortOptions): Promise<RawData> =>
    numbersIn(await readSelected(source, { offset, itemSize, strides }, key, request), dtype, true);
  return { dims, attrs, attrTypes, values: { shape, dtype, readBasic: read, readOuter: read } };
}

/** Reads the header of a classic, 64-bit offset or CDF-5 file. Closing it closes the source. */
export async function openNetcdf3(source: ByteSource): Promise<RawFile> {
  const header = await readHeader(source);
  const records = recordsOf(header, source.size);
  const variables = new Map<string, RawVariable>();
  for (const [name, variable] of header.variables) {
    if (variable.offset < header.length && (records.count > 0 || !hasRecords(variable))) {
      const cause = `the values of ${show(name)} begin inside it`;
      throw new FileError(source.name, `the NetCDF header is corrupt: ${cause}`);
    }
    checkExtent(source, name, variable, records);
    variables.set(name, rawVariable(source, variable, records));
  }
  return { variables, attrs: header.attrs, close: () => source.close() };
}
