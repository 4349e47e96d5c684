export { Dataset, dataset, datasetFromDict, type DatasetOptions } from '../dataset/dataset.js';
export type { DatasetDict } from '../dataset/dict.js';
export type { VariablesOf } from '../dataset/types/variables.js';
export type { WeightedDataset } from '../dataset/weighted.js';
export type { GroupedDataset } from '../dataset/grouped.js';
