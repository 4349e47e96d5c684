// The metadata that is written for a variable or a group, laid out as xarray expects.
import type { Attrs } from '../../labeled/labeled.js';
import { type RawVariable, writtenCode } from '../raw.js';
import { type Element, elementOfV2, type Scalar } from './elements.js';
import { formatFill, formatV3Attribute, readFill, zeroOf } from './fill.js';
import { type Document, Float } from './json.js';

export type Compression = 'blosc' | 'zstd' | 'gzip' | 'none';

/** Documents by key. */
export type Documents = [key: string, document: Document][];

const BLOSC = { cname: 'lz4', clevel: 5, blocksize: 0 };
const LEVELS = { zstd: 3, gzip: 6 };

function v2Compressor(id: Compression): Document | null {
  if (id === 'none') return null;
  return id === 'blosc' ? { id, ...BLOSC, shuffle: 1 } : { id, level: LEVELS[id] };
}

function v3Compressors(name: Compression): Document[] {
  if (name === 'none') return [];
  // numcodecs shuffles by four bytes, whatever the type.
  if (name === 'blosc')
    return [{ name, configuration: { ...BLOSC, shuffle: 'shuffle', typesize: 4 } }];
  const checksum = name === 'zstd' ? false : undefined;
  return [{ name, configuration: { level: LEVELS[name], checksum } }];
}

export function elementOf({ values }: RawVariable): Element {
  return elementOfV2(writtenCode(values.dtype));
}

/** The value that marks missing data, if any does. */
function markerOf({ attrs }: RawVariable, element: Element): Scalar | undefined {
  const given = attrs._FillValue;
  const value = ArrayBuffer.isView(given) ? (given as Float64Array)[0] : given;
  const isLetter = element.type === 'char' && typeof value === 'string';
  return readFill(isLetter ? btoa(value) : value, element);
}

function attrsOf({ attrs, attrTypes }: RawVariable): Attrs {
  const entries = Object.entries(attrs).filter(([name]) => name !== '_FillValue');
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const isFloat = typeof value === 'number' && attrTypes?.get(name)?.startsWith('float');
      return [name, isFloat ? new Float(value) : value];
    }),
  );
}

export function describeV2(
  variable: RawVariable,
  chunks: readonly number[],
  compression: Compression,
): Documents {
  const element = elementOf(variable);
  // xarray masks whatever equals fill_value, so only NaN is safe as a default.
  const fill = markerOf(variable, element) ?? (element.kind === 'f' ? NaN : undefined);
  const array = {
    zarr_format: 2,
    shape: variable.values.shape,
    chunks,
    dtype: writtenCode(element.type),
    fill_value: fill === undefined ? null : formatFill(fill, element),
    order: 'C',
    filters: element.type === 'string' ? [{ id: 'vlen-utf8' }] : null,
    compressor: v2Compressor(compression),
  };
  return [
    ['.zarray', array],
    ['.zattrs', { ...attrsOf(variable), _ARRAY_DIMENSIONS: variable.dims }],
  ];
}

/** xarray opens no store of version 3 in which strings have a `_FillValue`. */
function v3Marks({ attrs }: RawVariable, marker: Scalar | undefined, element: Element): Attrs {
  if (marker === undefined) return {};
  if (element.type !== 'string') return { _FillValue: formatV3Attribute(marker, element) };
  const marks = [...new Set([marker, attrs.missing_value ?? []].flat())];
  return { missing_value: marks.length > 1 ? marks : marker };
}

export function describeV3(
  variable: RawVariable,
  chunks: readonly number[],
  compression: Compression,
): Documents {
  const element = elementOf(variable);
  const { type, kind } = element;
  const marker = markerOf(variable, element);
  const serializer =
    type === 'string'
      ? { name: 'vlen-utf8', configuration: {} }
      : { name: 'bytes', configuration: { endian: 'little' } };
  const array = {
    zarr_format: 3,
    node_type: 'array',
    shape: variable.values.shape,
    data_type:
      type === 'char'
        ? { name: 'null_terminated_bytes', configuration: { length_bytes: 1 } }
        : type,
    chunk_grid: { name: 'regular', configuration: { chunk_shape: chunks } },
    chunk_key_encoding: { name: 'default', configuration: { separator: '/' } },
    fill_value: formatFill(marker ?? (kind === 'f' ? NaN : zeroOf(element)), element),
    codecs: [serializer, ...v3Compressors(compression)],
    dimension_names: variable.dims,
    attributes: { ...attrsOf(variable), ...v3Marks(variable, marker, element) },
  };
  return [['zarr.json', array]];
}

/** The root's own documents, which repeat those of its `arrays`. */
export function describeRoot(version: 2 | 3, attrs: Attrs, arrays: Documents): Documents {
  if (version === 2) {
    const own: Documents = [
      ['.zattrs', attrs],
      ['.zgroup', { zarr_format: 2 }],
    ];
    const metadata = Object.fromEntries([...own, ...arrays]);
    return [...own, ['.zmetadata', { zarr_consolidated_format: 1, metadata }]];
  }
  const metadata = Object.fromEntries(arrays.map(([key, array]) => [key.split('/')[0], array]));
  const consolidated = { kind: 'inline', must_understand: false, metadata };
  return [
    [
      'zarr.json',
      {
        zarr_format: 3,
        node_type: 'group',
        attributes: attrs,
        consolidated_metadata: consolidated,
      },
    ],
  ];
}
