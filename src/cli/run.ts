import type { LazyDataset } from '../dataset/lazy-dataset.js';
import { show } from '../errors/show.js';
import { open, save } from '../io/index.js';
import { printSchema } from '../io/schema.js';
import { type Arguments, parseArguments, UsageError } from './arguments.js';
import type { Target } from './flags.js';
import { type Output, progressBar } from './progress-bar.js';
import { summary } from './summary.js';
import { failureLine, help } from './wording.js';

export interface Environment {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly version: string;
  readonly signal?: AbortSignal | undefined;
}

const OPERANDS = new Map([
  ['info', ['FILE']],
  ['types', ['FILE']],
  ['convert', ['IN', 'OUT']],
]);

const EXIT = { success: 0, failure: 1, usage: 2, interrupted: 130 };

function checkUsage({ words: [command, ...files], flags }: Arguments): void {
  const operands = OPERANDS.get(command);
  if (!operands) {
    const given = command === undefined ? 'given' : show(command);
    throw new UsageError(`No command ${given}; the commands are info, types and convert`);
  }
  if (files.length !== operands.length) {
    throw new UsageError(`${command} takes ${operands.join(' and ')}, not ${show(files)}`);
  }
  const stray = flags.find(({ target }) => target !== 'open' && command !== 'convert');
  if (stray) throw new UsageError(`${stray.name} is a flag of convert, not of ${command}`);
}

async function convert(
  dataset: LazyDataset,
  { words, options }: Arguments,
  { stderr, signal }: Environment,
): Promise<void> {
  const picked = options.command.pick as string[] | undefined;
  const bar = progressBar(stderr);
  try {
    const chosen = picked ? dataset.pick(picked) : dataset;
    await save(chosen, words[2], { ...options.save, signal, onProgress: bar.show });
  } finally {
    bar.clear();
  }
}

/** Runs the `dimwise` command, and gives its exit code. */
export async function run(args: readonly string[], environment: Environment): Promise<number> {
  const { stdout, stderr, version, signal } = environment;
  let stage: Target = 'open';
  try {
    const parsed = parseArguments(args);
    const { words, options } = parsed;
    const wantsHelp = options.command.help || words[0] === 'help';
    if (wantsHelp || options.command.version) {
      stdout.write(wantsHelp ? help() : `${version}\n`);
      return EXIT.success;
    }
    checkUsage(parsed);
    const dataset = await open(words[1], { ...options.open, signal });
    try {
      stage = 'save';
      if (words[0] === 'convert') await convert(dataset, parsed, environment);
      else stdout.write(words[0] === 'types' ? printSchema(dataset) : summary(dataset));
      if (dataset.groups.length > 0) {
        const note = `The groups ${show(dataset.groups)} are left out; { group } opens one`;
        stderr.write(failureLine(note, 'open'));
      }
    } finally {
      await dataset.close();
    }
    return EXIT.success;
  } catch (error) {
    stderr.write(failureLine(signal?.aborted ? 'Interrupted' : error, stage));
    if (signal?.aborted) return EXIT.interrupted;
    return error instanceof UsageError ? EXIT.usage : EXIT.failure;
  }
}
