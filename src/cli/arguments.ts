import { ValueError } from '../errors/errors.js';
import { isRecord } from '../errors/options.js';
import { show } from '../errors/show.js';
import { allFlags, type Flag, type Target } from './flags.js';

/** The command line makes no sense, whatever the files hold. */
export class UsageError extends ValueError {
  constructor(cause: string) {
    super(`${cause}; see dimwise --help`);
  }
}

export interface Arguments {
  /** The command, then its files. */
  readonly words: readonly string[];
  readonly flags: readonly Flag[];
  readonly options: Readonly<Record<Target, Record<string, unknown>>>;
}

const SHORT = new Map([
  ['-h', '--help'],
  ['-v', '--version'],
]);

function valueOf(flag: Flag, attached: string | undefined, rest: string[]): unknown {
  if (!flag.value && attached !== undefined) throw new UsageError(`${flag.name} takes no value`);
  // A value may begin with one dash, as in `--missing -999`.
  const given = !flag.value ? '' : (attached ?? (/^--./.test(rest[0]) ? undefined : rest.shift()));
  if (given === undefined) throw new UsageError(`${flag.name} needs a value`);
  try {
    return flag.read(given, flag.name);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** A repeated flag adds to a list, and replaces any other value. */
function joined(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier)) return earlier.concat(later);
  return isRecord(earlier) ? { ...earlier, ...(later as object) } : later;
}

export function parseArguments(args: readonly string[]): Arguments {
  const words: string[] = [];
  const flags: Flag[] = [];
  const options: Arguments['options'] = { open: {}, save: {}, command: {} };
  for (const rest = [...args]; rest.length > 0;) {
    const word = rest.shift()!;
    if (word === '--') words.push(...rest.splice(0));
    else if (!word.startsWith('-')) words.push(word);
    else {
      const [name, attached] = word.split(/=(.*)/s);
      const flag = allFlags().find((one) => one.name === (SHORT.get(name) ?? name));
      if (!flag) throw new UsageError(`No flag ${show(name)}`);
      const own = options[flag.target];
      own[flag.option] = joined(own[flag.option], valueOf(flag, attached, rest));
      flags.push(flag);
    }
  }
  return { words, flags, options };
}
