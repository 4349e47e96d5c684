// Folding several dims into one and back, and choosing which coordinate names a dim.
import { axesOf, axisOf, isOnly, nameError, readName } from '../dims/names.js';
import { DimError } from '../errors/errors.js';
import { mustBe, readEntries, readOption } from '../errors/options.js';
import { show } from '../errors/show.js';
import { notAlong, notStacked } from '../errors/stacking.js';
import type { Key } from '../indexes/keys.js';
import { sizeOf } from '../strided/storage.js';
import { broadcastTo } from '../variable/broadcast.js';
import {
  copyVariable,
  type Extent,
  flatValues,
  lineOf,
  sizeAlong,
  type Variable,
  variableOf,
} from '../variable/variable.js';
import { checkUnused, labelsOrPositions, makeCoord, mapCoords } from './coords.js';
import { type GridAxis, planGrid } from './grid.js';
import { derive, frameOf, type Labeled } from './labeled.js';
import { type Level, levelOf, levelsOf } from './levels.js';
import { renameVariable } from './rename.js';
import { BLANK, takeWithGaps } from './take.js';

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
  checkUnused(readName('A new dim', dim), variable.dims, source.coords);
  if (!Array.isArray(names) || !names.length)
    throw mustBe(`The levels of ${show(dim)}`, 'a list of dims', names);
  const dims = names as string[];
  const shape = axesOf(variable.dims, dims).map((axis) => variable.shape[axis]);
  const fold = (own: Variable): Variable => {
    const { data } = copyVariable(broadcastTo(own, replaced(own, dims, { dims, shape })));
    return variableOf(data, own.dtype, replaced(own, dims, lineOf(dim, sizeOf(shape))));
  };
  const coords = mapCoords(source.coords, dims, fold);
  dims.forEach((name, rank) => {
    if (levelsOf(source.coords, name).length) {
      throw mustBe('A level', 'a dim that is not stacked', name);
    }
    const origin = labelsOrPositions(frameOf(source), name);
    const level: Level = { name: 'level', build: (axis) => axis.builtIn(), rank, origin };
    coords.set(
      name,
      makeCoord(coords.get(name)?.variable ?? fold(origin.variable), origin.attrs, level),
    );
  });
  return derive(source, fold(variable), coords);
}

export function unstackLabeled(source: Labeled, along: unknown, options?: unknown): Labeled {
  const fill = readOption(options, 'fill');
  const count = sizeAlong(source.variable, along);
  const dim = along as string;
  const others = new Map(source.coords);
  others.delete(dim);
  const axes = levelsOf(others, dim).map(([name, coord]): GridAxis => {
    const { origin } = levelOf(coord)!;
    const keys = flatValues(coord.variable);
    const used = new Set<Key>(keys);
    const labels = [...new Set([...flatValues(origin.variable), ...used])].filter((key) =>
      used.has(key),
    );
    return {
      dim: name,
      dtype: coord.variable.dtype,
      keys,
      labels,
      attrs: coord.attrs,
      index: origin.index,
    };
  });
  if (!axes.length) throw nameError(notStacked(dim), dim);
  const [grid, positions] = planGrid(axes, count, `On ${show(dim)}, the points`, dim);
  const unfold = (own: Variable, filler: unknown): Variable => {
    const dimLast = broadcastTo(own, replaced(own, [dim], lineOf(dim, count)));
    const { data, dtype } = takeWithGaps(dimLast, new Map([[dim, positions]]), filler);
    return variableOf(data, dtype, replaced(own, [dim], grid));
  };
  for (const [name, coord] of grid.coords) others.set(name, coord);
  const coords = mapCoords(others, [dim], (own) => unfold(own, BLANK[own.dtype]));
  return derive(source, unfold(source.variable, fill), coords);
}

export function swapDimsLabeled(source: Labeled, mapping: unknown): Labeled {
  const names = new Map<string, string>();
  for (const [dim, name] of readEntries('The new dims', mapping)) {
    axisOf(source.variable.dims, dim);
    if (name === dim) continue;
    const own = source.coords.get(name as string)?.variable.dims;
    if (!own || !isOnly(own, dim)) throw new DimError(notAlong(name, dim), { dim, value: name });
    names.set(dim, readName('A new dim', name));
  }
  const swap = (own: Variable): Variable => renameVariable(own, names);
  return derive(source, swap(source.variable), mapCoords(source.coords, [...names.keys()], swap));
}
