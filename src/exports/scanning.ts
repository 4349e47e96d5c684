export type {
  CumulativeOptions,
  DiffOptions,
  IdxOptions,
  RollOptions,
  ShiftOptions,
} from '../array/types/scanning.js';
