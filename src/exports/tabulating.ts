export { fromRecords } from '../array/from-records.js';
export type { ToRecordsOptions } from '../array/types/records.js';
