import type * as Plot from '@observablehq/plot';
import type { Colors } from './colors.js';
import type { Grid } from './panels.js';
import type { Roles } from './roles.js';
import type { Ruler } from './scales.js';
import type { Settings } from './settings.js';
import type { Subject } from './subject.js';

/** A call of `plot`, once it is checked. */
export interface Request {
  readonly subject: Subject;
  readonly settings: Settings;
  readonly roles: Roles;
  readonly grid: Grid;
}

/** What one kind of picture makes of a request. */
export interface Chart {
  readonly x: Ruler;
  readonly y: Ruler;
  readonly colors: Colors | undefined;
  readonly marks: Plot.Markish[];
}
