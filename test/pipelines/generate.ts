// Writes pipelines step by step, and runs each step to learn which ones may follow.
import { compileFunction } from 'node:vm';
import * as dimwise from '../../dist/index.js';
import { functionArray, normal, quantity, vector } from '../../dist/physics/index.js';
import * as doubts from './doubts.js';
import { Dice, Draft, isArray, type Slot, type Step } from './draft.js';

const LENGTH = 4;

export interface Run {
  readonly code: string;
  readonly value?;
  readonly error?: Error;
}

/** A step with one name made wrong. `marked` is its code with `«»` for that name. */
export interface Mistake extends Run {
  readonly slot: Slot;
  readonly marked: string;
}

export interface Stage extends Run {
  readonly id: string;
  readonly step: Step;
  /** Whether nothing so far has left the compiler in doubt. */
  readonly certain: boolean;
  readonly mistake?: Mistake | undefined;
}

const physics = { functionArray, normal, quantity, vector };

export const HEADER = `import { ${Object.keys(dimwise)} } from 'dimwise';
import { ${Object.keys(physics)} } from 'dimwise/physics';
import { ${Object.keys(doubts)} } from './doubts.js';`;

function run(code: string, id: string, receiver?: Stage): Run {
  const scope = {
    ...dimwise,
    ...physics,
    ...doubts,
    ...(receiver && { [receiver.id]: receiver.value }),
  };
  const body = compileFunction(`${code}\nreturn ${id};`, Object.keys(scope));
  try {
    return { code, value: body(...Object.values(scope)) };
  } catch (error) {
    return { code, error: error as Error };
  }
}

function perform(step: Step, draft: Draft, receiver?: Stage): Stage {
  const { id, slots } = draft;
  const expression = step.write(draft);
  const template = [...draft.variables, [id, expression]]
    .map(([name, code]) => `const ${name} = ${code};`)
    .join('\n');
  const fill = (slot?: Slot, text?: string) =>
    template.replace(/«(\d+)»/g, (_, i) => (slots[i] === slot ? text : slots[i].right));
  const certain = draft.known && draft.certain;
  const stage = { ...run(fill(), id, receiver), id, step, certain };
  const used = slots.filter((_, i) => template.includes(`«${i}»`));
  if (!certain || used.length === 0) return stage;
  const slot = draft.pick(used);
  const mistake = { ...run(fill(slot, slot.wrong), id, receiver), slot, marked: fill(slot, '«»') };
  return { ...stage, mistake };
}

function pipeline(steps: readonly Step[], dice: Dice, name: string, uses: Map<Step, number>) {
  const stages: Stage[] = [];
  // Half of the pipelines stay certain, since doubt lasts.
  const mayDoubt = dice.below(2) === 0;
  while (stages.length < LENGTH && !stages.at(-1)?.error) {
    const last = stages.at(-1);
    const id = `${name}s${stages.length}`;
    const draft = new Draft(dice, id, last?.id ?? '', last?.value, last?.certain ?? true);
    const fitting = steps.filter(({ source = false, takes = isArray, when = () => true }) =>
      last ? !source && takes(last.value) && when(draft) : source,
    );
    // The rarer of two, so that steps that seldom fit get their share.
    const [a, b] = [draft.pick(fitting), draft.pick(fitting)];
    const step = (uses.get(a) ?? 0) <= (uses.get(b) ?? 0) ? a : b;
    const stage = perform(step, draft, last);
    const unwanted = !stage.certain && (!mayDoubt || !stages.some(({ mistake }) => mistake));
    if (unwanted && !stage.error) continue;
    uses.set(step, (uses.get(step) ?? 0) + 1);
    stages.push(stage);
  }
  // Errors are slow to compile, so one mistake is kept. Every source has one, so they count less.
  const [source, ...later] = stages;
  const choices = later.filter(({ mistake }) => mistake);
  const kept =
    choices.length > 0 && dice.below(10) > 0 ? choices[dice.below(choices.length)] : source;
  return stages.map((stage) => (stage === kept ? stage : { ...stage, mistake: undefined }));
}

export function generate(steps: readonly Step[], seed: number, count: number): Stage[][] {
  const [dice, uses] = [new Dice(seed), new Map<Step, number>()];
  return Array.from({ length: count }, (_, i) => pipeline(steps, dice, `p${i}`, uses));
}
