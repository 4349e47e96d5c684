export type {
  ClosestMatch,
  Index,
  IndexAxis,
  IndexBuilder,
  Query,
  RangeMatch,
} from '../indexes/index.js';
export { periodic } from '../indexes/periodic.js';
export type { InexactMethod } from '../indexes/selectors.js';
export type { Run } from '../variable/slice.js';
