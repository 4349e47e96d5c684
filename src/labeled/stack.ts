// Folding several dims into one and back, and choosing which coordinate names a dim.
import { axesOf, axisOf, checkFree, readName } from '../dims/names.js';
import { DimError, LabelError } from '../errors/errors.js';
import { mustBe, readEntries, readOptions } from '../errors/options.js';
import { show, showList } from '../errors/show.js';
import { notAlong, notStacked } from '../errors/stacking.js';
import { coordTaken } from '../errors/wording.js';
import { fillWith } from '../strided/copy.js';
import { allocate, sizeOf } from '../strided/storage.js';
import { kindOf } from '../values/dtype.js';
import { decode, encode } from '../values/encode.js';
import { assignVariable } from '../variable/assign.js';
import { broadcastTo } from '../variable/broadcast.js';
import {
  copyVariable,
  emptyVariable,
  type Extent,
  flatValues,
  type Variable,
  variableOf,
} from '../variable/variable.js';
import { makeCoord } from './coords.js';
import { type Coord, derive, type Labeled } from './labeled.js';
import { type Level, levelOf, levelsOf } from './levels.js';
import { renameVariable } from './rename.js';

/** The dims of `source` other than `gone`, then those of `last`. */
function replaced({ dims, shape }: Extent, gone: readonly string[], last: Extent): Extent {
  const stays = (_: unknown, axis: number): boolean => !gone.includes(dims[axis]);
  return {
    dims: [...dims.filter(stays), ...last.dims],
    shape: [...shape.filter(stays), ...last.shape],
  };
}

export function stackLabeled(source: Labeled, stacks: unknown): Labeled {
  return readEntries('The stacked dims', stacks).reduce(stackOne, source);
}

function stackOne(source: Labeled, [dim, names]: [string, unknown]): Labeled {
  const { variable } = source;
  const coords = new Map(source.coords);
  checkFree(readName('A new dim', dim), variable.dims);
  if (coords.has(dim)) throw new DimError(coordTaken(dim), { dim, value: dim });
  if (!Array.isArray(names) || !names.length)
    throw mustBe(`The levels of ${show(dim)}`, 'a list of dims', names);
  const dims = names as string[];
  const shape = axesOf(variable.dims, dims).map((axis) => variable.shape[axis]);
  const fold = (own: Variable): Variable => {
    const { data } = copyVariable(broadcastTo(own, replaced(own, dims, { dims, shape })));
    return variableOf(
      data,
      own.dtype,
      replaced(own, dims, { dims: [dim], shape: [sizeOf(shape)] }),
    );
  };
  for (const [name, own] of coords) {
    if (dims.includes(name) || !own.variable.dims.some((along) => dims.includes(along))) continue;
    if (levelOf(own)) throw mustBe('A level', 'a dim that is not stacked', own.variable.dims[0]);
    coords.set(name, makeCoord(fold(own.variable), own.attrs));
  }
  dims.forEach((name, rank) => {
    const extent = { dims: [name], shape: [shape[rank]] };
    const origin =
      coords.get(name) ??
      makeCoord(
        variableOf(
          allocate(Float64Array, extent.shape).map((_, at) => at),
          'float64',
          extent,
        ),
      );
    const level: Level = { name: 'level', build: (axis) => axis.builtIn(), rank, origin };
    coords.set(name, makeCoord(fold(origin.variable), origin.attrs, level));
  });
  return derive(source, fold(variable), coords);
}

export function unstackLabeled(source: Labeled, along: unknown, options?: unknown): Labeled {
  const { fill } = readOptions(options, ['fill']);
  const axis = axisOf(source.variable.dims, along);
  const dim = along as string;
  const levels = levelsOf(source.coords, dim);
  if (!levels.length) throw new DimError(notStacked(dim), { dim, value: dim });
  const coords = new Map(source.coords);
  coords.delete(dim);
  const dims = levels.map(([name]) => name);
  const count = source.variable.shape[axis];
  const places = variableOf(new Int32Array(count), 'int32', { dims: [dim], shape: [count] });
  const shape = levels.map(([name, coord]) => {
    const { origin } = levelOf(coord)!;
    const keys = flatValues(coord.variable);
    const used = new Set<number | string>(keys);
    const order = [...new Set([...flatValues(origin.variable), ...used])].filter((key) =>
      used.has(key),
    );
    const labels = emptyVariable(coord.variable.dtype, { dims: [name], shape: [order.length] });
    const codes = new Map(order.map((key, at) => [(labels.data[at] = key), at]));
    for (let at = 0; at < count; at++)
      places.data[at] = places.data[at] * order.length + codes.get(keys[at])!;
    coords.set(name, makeCoord(labels, coord.attrs, origin.index));
    return order.length;
  });
  const size = sizeOf(shape);
  if (size >= 2 ** 31) throw mustBe(`The grid of ${show(dim)}`, 'under 2 ** 31 points', shape);
  const taken = new Uint8Array(size);
  const twice = places.data.findIndex((place) => taken[place]++ > 0);
  if (twice >= 0) {
    const value = levels.map(([, { variable }]) =>
      decode(flatValues(variable)[twice], variable.dtype),
    );
    throw new LabelError(`The labels ${showList(value)} occur twice on ${show(dim)}`, {
      dim,
      value,
    });
  }
  const unfold = (own: Variable, filler: unknown): Variable => {
    const gaps = count < size;
    const dtype = gaps && own.dtype.includes('int') ? 'float64' : own.dtype;
    const flat = emptyVariable(dtype, replaced(own, [dim], { dims: [dim], shape: [size] }));
    if (gaps) fillWith(flat, encode(filler, dtype));
    assignVariable(
      flat,
      new Map([[dim, { kind: 'list', positions: places.data, fromRange: false }]]),
      own,
    );
    return variableOf(flat.data, dtype, replaced(own, [dim], { dims, shape }));
  };
  for (const [name, { variable, attrs }] of coords) {
    if (!variable.dims.includes(dim)) continue;
    coords.set(name, makeCoord(unfold(variable, BLANK[variable.dtype] ?? NaN), attrs));
  }
  const { variable } = source;
  if (count < size && fill === undefined && variable.dtype in BLANK) {
    throw mustBe(`With gaps in ${show(dim)}, fill`, `a ${kindOf(variable.dtype)}`, fill);
  }
  return derive(source, unfold(variable, fill ?? NaN), coords);
}

/** What stands in the gaps of a coordinate that can't hold NaN. */
const BLANK: Readonly<Record<string, unknown>> = { string: '', bool: false };

export function swapDimsLabeled(source: Labeled, mapping: unknown): Labeled {
  const names = new Map<string, string>();
  for (const [dim, name] of readEntries('The new dims', mapping)) {
    axisOf(source.variable.dims, dim);
    if (name === dim) continue;
    const own = source.coords.get(name as string)?.variable.dims;
    if (own?.length !== 1 || own[0] !== dim)
      throw new DimError(notAlong(name, dim), { dim, value: name });
    names.set(dim, readName('A new dim', name));
  }
  const coords = new Map<string, Coord>();
  for (const [name, coord] of source.coords) {
    const variable = renameVariable(coord.variable, names);
    coords.set(name, variable === coord.variable ? coord : makeCoord(variable, coord.attrs));
  }
  return derive(source, renameVariable(source.variable, names), coords);
}
