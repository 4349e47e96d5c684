// The metadata of an array, checked, in one form for both versions.
import { show } from '../../errors/show.js';
import { sizeOf } from '../../strided/storage.js';
import { type Chain, chainOf, MOST_CHUNK_BYTES, stageOf } from './codecs.js';
import { type Element, elementOfV2, elementOfV3, type Scalar } from './elements.js';
import { readFill } from './fill.js';
import { type Document, type Named, readNamed, readObject } from './json.js';
import { type Sharding, shardingOf } from './shards.js';

export interface ArrayMetadata {
  readonly shape: readonly number[];
  readonly element: Element;
  readonly fill: Scalar | undefined;
  /** The unit of decoding: in a sharded array, the inner chunk. */
  readonly chunks: readonly number[];
  readonly chain: Chain;
  readonly sharding?: Sharding;
  /** The key of a chunk or a shard, within the array. */
  readonly keyOf: (position: readonly number[]) => string;
}

const MOST_AXES = 64;

function readSizes(name: string, value: unknown, least: number, rank?: number): number[] {
  const isSize = (size: unknown): boolean => Number.isSafeInteger(size) && Number(size) >= least;
  if (!Array.isArray(value) || value.length > MOST_AXES || !value.every(isSize)) {
    throw new Error(`${name} must be whole numbers of at least ${least}, not ${show(value)}`);
  }
  const sizes = value as number[];
  if (rank !== undefined && sizes.length !== rank) {
    throw new Error(`${name} has ${sizes.length} sizes for ${rank} axes`);
  }
  if (sizeOf(sizes) > Number.MAX_SAFE_INTEGER) {
    throw new Error(`${name} [${sizes.join(', ')}] is too large: the limit is 2^53 values`);
  }
  return sizes;
}

function readChunks(value: unknown, rank: number, { size }: Element): number[] {
  const chunks = readSizes('the chunk shape', value, 1, rank);
  if (sizeOf(chunks) * (size || 32) > MOST_CHUNK_BYTES) {
    throw new Error(`the chunk shape [${chunks.join(', ')}] is too large: the limit is 1 GiB`);
  }
  return chunks;
}

function readList(name: string, value: unknown): unknown[] {
  if (!Array.isArray(value)) throw new Error(`${name} must be a list, not ${show(value)}`);
  return value;
}

function keyEncoder(name: string, given: unknown): ArrayMetadata['keyOf'] {
  if (name !== 'default' && name !== 'v2') {
    throw new Error(`the chunk key encoding ${show(name)} is unknown`);
  }
  const separator = given ?? (name === 'v2' ? '.' : '/');
  if (separator !== '.' && separator !== '/') {
    throw new Error(`the separator must be '.' or '/', not ${show(separator)}`);
  }
  return (position) => (name === 'v2' ? position : ['c', ...position]).join(separator) || '0';
}

/** A codec of numcodecs, as codecs of version 3. */
function translate({ name: fullName, configuration }: Named): Named[] {
  const name = fullName.replace(/^numcodecs\./, '');
  const { dtype, astype = dtype, scale, offset } = configuration;
  const cast = (): Named => ({
    name: 'cast_value',
    configuration: { data_type: elementOfV2(astype).type, rounding: 'nearest-even' },
  });
  const casts = astype === dtype || astype === null ? [] : [cast()];
  return name === 'fixedscaleoffset'
    ? [{ name: 'scale_offset', configuration: { scale, offset } }, ...casts]
    : [{ name, configuration }, ...casts];
}

function readCodecs(name: string, value: unknown): Named[] {
  return readList(name, value).flatMap((codec) => translate(readNamed('a codec', codec)));
}

export function readV2Array(document: Document): ArrayMetadata {
  const { dtype, filters, compressor, order = 'C' } = document;
  const shape = readSizes('the shape', document.shape, 0);
  const element = elementOfV2(dtype);
  const chunks = readChunks(document.chunks, shape.length, element);
  const given = [...readList('filters', filters ?? []), ...(compressor ? [compressor] : [])].map(
    (codec) => readObject('a codec', codec),
  );
  const codecs = readCodecs(
    'codecs',
    given.map((codec) => ({ name: codec.id, configuration: codec })),
  );
  if (order !== 'C') codecs.unshift({ name: 'transpose', configuration: { order } });
  const stages = codecs.map(stageOf);
  if (!stages.includes(1)) {
    const stored = given.findLast(({ astype }) => astype)?.astype ?? dtype;
    const endian = String(stored).startsWith('>') ? 'big' : 'little';
    codecs.splice(stages.lastIndexOf(0) + 1, 0, { name: 'bytes', configuration: { endian } });
  }
  return {
    shape,
    element,
    chunks,
    fill: readFill(document.fill_value, element),
    chain: chainOf(codecs, element, chunks),
    keyOf: keyEncoder('v2', document.dimension_separator),
  };
}

export function readV3Array(document: Document): ArrayMetadata {
  const shape = readSizes('the shape', document.shape, 0);
  const element = elementOfV3(document.data_type);
  const grid = readNamed('chunk_grid', document.chunk_grid);
  if (grid.name !== 'regular')
    throw new Error(`the chunk grid ${show(grid.name)} is not supported`);
  if (readList('storage_transformers', document.storage_transformers ?? []).length > 0) {
    throw new Error('storage transformers are not supported');
  }
  const keys = readNamed('chunk_key_encoding', document.chunk_key_encoding);
  const keyOf = keyEncoder(keys.name, keys.configuration.separator);
  const common = { shape, element, keyOf, fill: readFill(document.fill_value, element) };
  const codecs = readCodecs('codecs', document.codecs);
  if (codecs.length !== 1 || codecs[0].name !== 'sharding_indexed') {
    const chunks = readChunks(grid.configuration.chunk_shape, shape.length, element);
    return { ...common, chunks, chain: chainOf(codecs, element, chunks) };
  }
  const inner = codecs[0].configuration;
  const shard = readSizes('the shard shape', grid.configuration.chunk_shape, 1, shape.length);
  const chunks = readChunks(inner.chunk_shape, shape.length, element);
  const indexCodecs = readCodecs('index_codecs', inner.index_codecs);
  return {
    ...common,
    chunks,
    chain: chainOf(readCodecs('codecs', inner.codecs), element, chunks),
    sharding: shardingOf(shard, chunks, indexCodecs, inner.index_location === 'start'),
  };
}
