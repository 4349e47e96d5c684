// Random pipelines, compiled against the built declarations and run against the built code.
// PIPELINE_SEED=7 tries others.
import { beforeAll, describe, expect, it } from 'vitest';
import * as dimwise from '../../dist/index.js';
import { compile } from './compile.js';
import type { Step } from './draft.js';
import { generate, type Stage } from './generate.js';
import { judgeMistake } from './judge-mistake.js';
import { judgeType } from './judge-types.js';

const COUNT = 400;
const SEED = Number(process.env.PIPELINE_SEED ?? 1);

const steps = Object.values<Step[]>(
  import.meta.glob('./steps/*.ts', { eager: true, import: 'default' }),
).flat();

/** Public methods that neither take names of dims nor give an array. */
const WITHOUT_DIMS = [
  ...['toArray', 'toFloat64Array', 'item', 'toJSON', 'has', 'toString', 'equals', 'allClose'],
];
const INTERNAL = [
  'constructor',
  'wrap',
  'result',
  'selected',
  'transposed',
  'renamed',
  'relabelled',
];

function methodsOf(prototype): string[] {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, { value }]) => typeof value === 'function')
    .map(([name]) => name);
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype))];
}

describe(`${COUNT} pipelines from the seed ${SEED}`, () => {
  let pipelines: Stage[][];
  let program: ReturnType<typeof compile>;

  beforeAll(() => {
    pipelines = generate(steps, SEED, COUNT);
    program = compile(pipelines);
  });

  /** The first fault of each pipeline, under the code that leads to it. */
  function report(faultsOf: (stage: Stage) => string[], codeOf = (stage: Stage) => stage.code) {
    const reports = pipelines.flatMap((stages) => {
      const at = stages.findIndex((stage) => faultsOf(stage).length > 0);
      if (at < 0) return [];
      const before = stages.slice(0, at).map(({ code }) => code);
      const faults = faultsOf(stages[at]).map((fault) => `// ${stages[at].step.name}: ${fault}`);
      return [[...before, codeOf(stages[at]), ...faults].join('\n')];
    });
    return reports.join('\n\n');
  }

  it('run', () => {
    expect(report(({ error }) => (error ? [String(error)] : []))).toBe('');
  });

  it('compile', () => {
    expect(program.strays).toEqual([]);
    const errorsOf = (stage) => program.compiled(stage).errors.map(({ firstLine }) => firstLine);
    expect(report(errorsOf)).toBe('');
  });

  it('have after each step the dims, values and coordinates that their types say', () => {
    const { checker, compiled } = program;
    const faultsOf = (stage: Stage) =>
      stage.error ? [] : judgeType(checker, compiled(stage).type, stage.value, stage.certain);
    expect(report(faultsOf)).toBe('');
  });

  it('fail tsc and the run in the same words once a name is wrong', () => {
    expect(pipelines.filter((stages) => stages.some(({ mistake }) => mistake))).toHaveLength(COUNT);
    const faultsOf = (stage: Stage) =>
      stage.mistake ? judgeMistake(stage.mistake, program.compiled(stage).mistakeErrors) : [];
    expect(report(faultsOf, (stage) => stage.mistake!.code)).toBe('');
  });

  it('use every step, method and function', () => {
    const stages = pipelines.flat();
    const used = new Set(stages.map(({ step }) => step));
    expect(steps.filter((step) => !used.has(step)).map(({ name }) => name)).toEqual([]);
    const code = stages.map(({ code }) => code).join('\n');
    const functions = Object.keys(dimwise).filter((name) => /^[a-z]/.test(name));
    const methods = [dimwise.NamedArray, dimwise.Dataset].flatMap(({ prototype }) =>
      methodsOf(prototype),
    );
    const unused = [...methods, ...functions].filter(
      (name) =>
        ![...WITHOUT_DIMS, ...INTERNAL].includes(name) && !new RegExp(`\\b${name}\\(`).test(code),
    );
    expect(unused).toEqual([]);
  });
});
