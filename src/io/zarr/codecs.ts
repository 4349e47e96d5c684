// A chain of codecs, between the row-major values of a chunk and its stored bytes.
import { show } from '../../errors/show.js';
import { rowMajorStrides } from '../../strided/layout.js';
import { sizeOf } from '../../strided/storage.js';
import type { RawData } from '../raw.js';
import { copyBlock, wholeKey } from './blocks.js';
import { COMPRESSORS, loadCodec, loadCompressor, type Step } from './compressors.js';
import {
  allocateRaw,
  decodeElements,
  type Element,
  elementOfV3,
  encodeElements,
} from './elements.js';
import type { Named } from './json.js';
import { decodeVariable, encodeVariable } from './strings.js';

export type Chain = Step<RawData, Uint8Array>;

export const MOST_CHUNK_BYTES = 2 ** 30;

const FILTERS = ['transpose', 'delta', 'bitround', 'quantize', 'scale_offset', 'cast_value'];
const SERIALIZERS = ['bytes', 'vlen-utf8'];

/** 0 for a codec between arrays, 1 from an array to bytes, 2 between bytes. */
export function stageOf({ name }: Named): number {
  const stage = [FILTERS, SERIALIZERS, COMPRESSORS].findIndex((names) => names.includes(name));
  if (stage >= 0) return stage;
  if (name === 'sharding_indexed') throw new Error('shards inside another codec are not supported');
  const known = [...COMPRESSORS, ...FILTERS, ...SERIALIZERS].join(', ');
  throw new Error(`the codec ${show(name)} is unknown. Known codecs: ${known}`);
}

function permuted(
  data: RawData,
  { type }: Element,
  shape: readonly number[],
  order: number[],
): RawData {
  const strides = rowMajorStrides(shape);
  const newShape = order.map((axis) => shape[axis]);
  const key = wholeKey(newShape);
  const result = allocateRaw(type, newShape);
  copyBlock(
    { data, key, strides: order.map((axis) => strides[axis]) },
    { data: result, key, strides: rowMajorStrides(newShape) },
  );
  return result;
}

function readOrder(order: unknown, shape: readonly number[]): number[] {
  const axes = shape.map((_, axis) => axis);
  if (order === 'C') return axes;
  if (order === 'F') return axes.reverse();
  if (
    Array.isArray(order) &&
    order.length === axes.length &&
    axes.every((a) => order.includes(a))
  ) {
    return order as number[];
  }
  throw new Error(`${show(order)} is no order of ${axes.length} axes`);
}

function transposer(element: Element, shape: readonly number[], order: number[]): Step<RawData> {
  const stored = order.map((axis) => shape[axis]);
  const inverse = order.map((_, axis) => order.indexOf(axis));
  return {
    encode: (data) => permuted(data, element, shape, order),
    decode: (data) => permuted(data, element, stored, inverse),
  };
}

async function loadFilter(named: Named, { type }: Element, count: number): Promise<Step<RawData>> {
  // Quantizing only loses digits so that the rest compress better.
  if (named.name === 'quantize') return { encode: (data) => data, decode: (data) => data };
  const flat = { shape: [count], stride: [1] };
  const meta = { ...flat, dataType: type, codecs: [], fillValue: null };
  const codec = await loadCodec<Step<{ data: RawData }>>(named, meta);
  return {
    encode: async (data) => (await codec.encode({ ...flat, data })).data,
    decode: async (data) => (await codec.decode({ ...flat, data })).data,
  };
}

function serializer({ name, configuration }: Named, element: Element, count: number): Chain {
  if ((name === 'vlen-utf8') !== (element.size === 0)) {
    throw new Error(`the codec '${name}' can't store this data type`);
  }
  if (name === 'vlen-utf8') {
    return {
      encode: (data) => encodeVariable(data as string[]),
      decode: (bytes) => decodeVariable(bytes, count),
    };
  }
  const isBig = configuration.endian === 'big';
  return {
    encode: (data) => encodeElements(data, element, isBig),
    decode(bytes) {
      const expected = count * element.size;
      if (bytes.length !== expected)
        throw new Error(`it has ${bytes.length} bytes, not ${expected}`);
      return decodeElements(bytes, element, isBig);
    },
  };
}

/** Checks the codecs now, and loads their code when the first chunk needs it. */
export function chainOf(
  codecs: readonly Named[],
  decoded: Element,
  chunk: readonly number[],
): Chain {
  const stages = codecs.map(stageOf).join('');
  if (!/^0*12*$/.test(stages)) {
    throw new Error(`the codecs ${show(codecs.map(({ name }) => name))} don't form a chain`);
  }
  const count = sizeOf(chunk);
  let stored = decoded;
  let shape = chunk;
  const loaders = codecs.map((named, i): (() => Step<unknown> | Promise<Step<unknown>>) => {
    const element = stored;
    if (stages[i] === '2') {
      // The slack is for a checksum or a second compressor.
      const most = element.size ? 2 * count * element.size + 1024 : MOST_CHUNK_BYTES;
      return () => loadCompressor(named, most);
    }
    if (named.name === 'cast_value') stored = elementOfV3(named.configuration.data_type);
    if (stages[i] === '0' && named.name !== 'transpose')
      return () => loadFilter(named, element, count);
    if (stages[i] === '1') {
      const step = serializer(named, element, count);
      return () => step;
    }
    const before = shape;
    const order = readOrder(named.configuration.order, before);
    shape = order.map((axis) => before[axis]);
    return () => transposer(element, before, order);
  });
  let steps: Step<unknown>[] | undefined;
  const run = async (direction: 'encode' | 'decode', input: unknown): Promise<unknown> => {
    steps ??= await Promise.all(loaders.map(async (load) => load()));
    let value = input;
    for (const step of direction === 'encode' ? steps : steps.toReversed()) {
      value = await step[direction](value);
    }
    return value;
  };
  return {
    encode: (data) => run('encode', data) as Promise<Uint8Array>,
    decode: (bytes) => run('decode', bytes) as Promise<RawData>,
  };
}
