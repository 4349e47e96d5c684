// All markup is made here, so that a string can reach the page only as text.

/** HTML that is ready for the page. A plain string never is. */
export interface Markup {
  readonly html: string;
}

export type Content = Markup | string;

type Tag = 'b' | 'code' | 'dd' | 'details' | 'div' | 'dl' | 'dt' | 'pre' | 'span' | 'summary';

const escape = (text: string): string =>
  text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

export function join(contents: readonly Content[], separator = ''): Markup {
  const parts = contents.map((one) => (typeof one === 'string' ? escape(one) : one.html));
  return { html: parts.join(separator) };
}

/** An element. `role`, unless it is empty, gives it a class that the styles know. */
export function element(tag: Tag, role: string, ...contents: Content[]): Markup {
  return { html: `<${tag}${role && ` class="dimwise-${role}"`}>${join(contents).html}</${tag}>` };
}

/** A line that folds `contents` away. */
export function fold(line: Content, state: 'open' | 'closed', ...contents: Content[]): Markup {
  const inside = join([element('summary', '', line), ...contents]).html;
  return { html: `<details${state === 'open' ? ' open' : ''}>${inside}</details>` };
}

/** The first of `items` that fill about `room` characters of HTML, then how many are left. */
export function firstOf<T>(items: readonly T[], room: number, render: (item: T) => Markup): Markup {
  let html = '';
  let shown = 0;
  while (shown < items.length && html.length < room) html += render(items[shown++]).html;
  const left = items.length - shown;
  return left > 0 ? join([{ html }, element('div', 'note', `... and ${left} more`)]) : { html };
}
