export type { Coarsened } from '../array/coarsened.js';
export type { Grouped } from '../array/grouped.js';
export type {
  BinOptions,
  CoarsenOptions,
  GroupOptions,
  ResampleOptions,
  Season,
} from '../array/types/grouping.js';
export type { DatePart } from '../labeled/group-keys.js';
export type { Period } from '../labeled/groups.js';
