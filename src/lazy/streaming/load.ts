import { copyInto } from '../../strided/copy.js';
import { indexVariable } from '../../variable/select.js';
import { emptyVariable } from '../../variable/variable.js';
import type { LazyVariable } from '../lazy-variable.js';
import { blocksOf, indexersOf } from './blocks.js';
import type { Job } from './jobs.js';

/** Reading all of a variable, as a job that can share its progress with others. */
export function loadJob(source: LazyVariable): Job {
  return {
    source,
    regions: blocksOf(source),
    start() {
      const whole = emptyVariable(source.dtype, source);
      return {
        add: (values, region) => copyInto(indexVariable(whole, indexersOf(source, region)), values),
        finish: () => whole,
      };
    },
  };
}
