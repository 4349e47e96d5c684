import { allFlags, type Flag, SECTIONS, type Target } from './flags.js';

const INTRODUCTION = `Usage: dimwise COMMAND [FLAGS]

Commands:
  info FILE             Print the dims, coordinates, variables, attributes and units
  types FILE            Print a TypeScript schema for open(path, { schema })
  convert IN OUT        Copy block by block into the format of OUT's extension

FILE and IN are a path or a URL: Zarr, NetCDF, .npy, .npz, CSV or TSV.`;

export function help(): string {
  const line = ({ name, value = '', help }: Flag): string =>
    `  ${`${name} ${value}`.padEnd(22)}${help}`;
  const sections = Object.entries(SECTIONS).map(([title, flags]) =>
    [`${title}:`, ...flags.map(line)].join('\n'),
  );
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}

/** Shows control characters as escapes, so that text from a file can't drive the terminal. */
export function harmless(text: string): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/(?![\n\t])[\p{Cc}\p{Bidi_Control}]/gu, escape);
}

/** `{ option: value }` as the flag that does the same, if there is one. */
function asFlag(option: string, value: string | undefined, target: Target): string | undefined {
  const flags = allFlags().filter((one) => one.option === option && one.target !== 'command');
  const fitting = flags.filter((one) => one.value || !value || `${one.read('', '')}` === value);
  const flag = fitting.find((one) => one.target === target) ?? fitting[0];
  if (!flag?.value || !value) return flag?.name;
  if (value === 'false') return `${flag.name} none`;
  const items = value.replace(/^[[{] ?(.*?) ?[\]}]$/, '$1').split(/, (?=['\w-])/);
  const words = items.map((item) =>
    item.replace(/^'?(.*?)'?: /, '$1=').replace(/(^|=)'(.*)'$/, '$1$2'),
  );
  const word = words.join(',');
  return `${flag.name} ${/^[\w=,./-]+$/.test(word) ? word : `'${word}'`}`;
}

/** A failure in one line, with flags in place of the options that the library's messages name. */
export function failureLine(error: unknown, target: Target): string {
  const message = (error instanceof Error ? error.message : String(error))
    .replace(/\s*\n\s*/g, ' ')
    .replace(/the option '(\w+)'/g, (whole, option) => asFlag(option, undefined, target) ?? whole)
    .replace(
      /\{ (\w+)(?:: ('[^']*'|\w+|\[[^\]]*\]|\{[^{}]*\}))? \}/g,
      (whole, option, value) => asFlag(option, value, target) ?? whole,
    );
  return `dimwise: ${harmless(message)}\n`;
}
