import { axesOf, type Dims } from '../dims/names.js';
import { DimError, ValueError } from '../errors/errors.js';
import { notFor, TAKES, tooFewToDraw, tooManyToDraw } from '../errors/plotting.js';
import { ROLES, type Settings } from './settings.js';
import type { PlotKind } from './types.js';

/** What becomes of each dim. */
export interface Roles {
  readonly kind: PlotKind;
  readonly hue: string | undefined;
  readonly row: string | undefined;
  readonly col: string | undefined;
  /** The dims inside one panel and one hue. For a heat map they are y, then x. */
  readonly inner: Dims;
}

const KIND_NAMES = { line: 'line', heatmap: 'heat map', histogram: 'histogram' };

function checkCount(what: keyof typeof TAKES, left: Dims): void {
  const details = { value: left };
  if (left.length > (what === 'line' ? 1 : 2)) {
    throw new DimError(tooManyToDraw(TAKES[what], left), details);
  }
  if (left.length < (what === 'heatmap' ? 2 : 1)) {
    throw new DimError(tooFewToDraw(TAKES[what], left), details);
  }
}

/** An option that would have no effect is a mistake. */
function checkUsed(kind: PlotKind, { names, bins, level, wrap }: Settings): void {
  const { x, y, hue, row, col } = names;
  const unused = { line: { bins }, heatmap: { hue, bins, level }, histogram: { x, y, level } }[
    kind
  ];
  for (const [option, value] of Object.entries(unused)) {
    if (value !== undefined) throw new ValueError(notFor(option, KIND_NAMES[kind]), { value });
  }
  if (wrap !== undefined && (col === undefined || row !== undefined)) {
    throw new ValueError('wrap needs col, and no row', { value: wrap });
  }
}

export function assignRoles(dims: Dims, settings: Settings): Roles {
  const given = ROLES.map((role) => settings.names[role]);
  axesOf(
    dims,
    given.filter((name) => name !== undefined),
  );
  const [x, y, hue, row, col] = given as (string | undefined)[];
  const left = dims.filter((dim) => dim !== hue && dim !== row && dim !== col);
  const asked = settings.kind ?? (hue === undefined ? undefined : 'line');
  const kind = asked ?? (left.length < 2 ? 'line' : 'heatmap');
  if (asked) checkUsed(kind, settings);
  if (asked !== 'histogram') checkCount(asked ?? 'either', left);
  if (!asked) checkUsed(kind, settings);
  const turned = kind === 'heatmap' && (x === left[0] || y === left[1]);
  return { kind, hue, row, col, inner: turned ? left.reverse() : left };
}
