// The checks that random pipelines must pass. PIPELINE_SEED=7 tries others.
import { beforeAll, expect, it } from 'vitest';
import { compile } from './compile.js';
import type { Step } from './draft.js';
import { generate, type Stage } from './generate.js';
import { judgeMistake } from './judge-mistake.js';
import { judgeType } from './judge-types.js';

export const SEED = Number(process.env.PIPELINE_SEED ?? 1);

export function methodsOf(prototype): string[] {
  if (prototype === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, { value }]) => typeof value === 'function')
    .map(([name]) => name);
  return [...own, ...methodsOf(Object.getPrototypeOf(prototype))];
}

/** Declares the tests of `count` pipelines, which between them must call each of `names`. */
export function checkPipelines(steps: readonly Step[], count: number, names: readonly string[]) {
  let pipelines: Stage[][];
  let program: ReturnType<typeof compile>;

  beforeAll(() => {
    pipelines = generate(steps, SEED, count);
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
    expect(pipelines.filter((stages) => stages.some(({ mistake }) => mistake))).toHaveLength(count);
    const faultsOf = (stage: Stage) =>
      stage.mistake ? judgeMistake(stage.mistake, program.compiled(stage).mistakeErrors) : [];
    expect(report(faultsOf, (stage) => stage.mistake!.code)).toBe('');
  });

  it('use every step, method and function', () => {
    const stages = pipelines.flat();
    const used = new Set(stages.map(({ step }) => step));
    expect(steps.filter((step) => !used.has(step)).map(({ name }) => name)).toEqual([]);
    const code = stages.map(({ code }) => code).join('\n');
    expect(names.filter((name) => !new RegExp(`\\b${name}\\(`).test(code))).toEqual([]);
  });
}
