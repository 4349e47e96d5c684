import { printable } from '../../array/print-values.js';
import type { Typed } from '../../array/types/typed.js';
import { CONTENTS, type Contents } from '../../dataset/contents.js';
import { LazyDataset } from '../../dataset/lazy-dataset.js';
import type { Holder } from '../../dataset/types/variables.js';
import { mustBe } from '../../errors/options.js';
import { type LazyLabeled, lazyRecordOf } from '../../lazy/lazy-labeled.js';
import { frameOfNode } from '../../physics/engine/frame.js';
import { nodeOf, recordIn } from '../../physics/engine/nest.js';
import { formatKind, titledMembers, TITLES, valueLines } from '../../physics/engine/print.js';
import type { Node } from '../../physics/nodes.js';
import { element, fold, join, type Markup } from './markup.js';
import {
  type AnyVariable,
  attrSection,
  coordSection,
  heading,
  LONGEST_NAME,
  values,
  variableSection,
} from './sections.js';
import { STYLE } from './style.js';

/** The heading, then the sections. */
type Summary = readonly [Markup, ...Markup[]];

/** An array in memory, of any family. Only the whole shows `coords`, and not each member again. */
function nodeSummary(node: Node, ...coords: Markup[]): Summary {
  const title = TITLES[node.kind];
  if (node.kind === 'vector' || node.kind === 'function') {
    const members = titledMembers(node).map(([role, member]) => {
      const [head, ...sections] = nodeSummary(member);
      return fold(join([`${printable(role, LONGEST_NAME)}: `, head]), 'open', ...sections);
    });
    return [heading(title, undefined, frameOfNode(node)), ...members, ...coords];
  }
  const { name, variable, attrs } = recordIn(node);
  return [
    heading(title, name, variable, variable.dtype + formatKind(node)),
    fold('Values', 'open', element('pre', '', valueLines(node).join('\n'))),
    ...coords,
    attrSection(attrs),
  ];
}

function lazySummary({ variable, coords, name, attrs }: LazyLabeled): Summary {
  return [
    heading('LazyArray', name, variable, variable.dtype),
    fold('Values', 'open', values(variable)),
    coordSection({ dims: variable.dims, shape: variable.shape, coords }),
    attrSection(attrs),
  ];
}

function datasetSummary(title: string, { frame, members, attrs }: Contents<AnyVariable>): Summary {
  return [
    heading(title, undefined, frame),
    coordSection(frame),
    variableSection(members),
    attrSection(attrs),
  ];
}

function summaryOf(source: unknown): Summary {
  const node = nodeOf(source);
  if (node) return nodeSummary(node, coordSection(frameOfNode(node)));
  const lazy = lazyRecordOf(source);
  if (lazy) return lazySummary(lazy);
  const contents = (source as { [CONTENTS]?: Contents<AnyVariable> } | undefined)?.[CONTENTS];
  if (!contents) throw mustBe('The argument of toHTML', 'an array or a dataset', source);
  return datasetSummary(source instanceof LazyDataset ? 'LazyDataset' : 'Dataset', contents);
}

/**
 * A folding summary of an array of any family or a dataset, as HTML without scripts. Names, labels
 * and attributes are escaped, and long ones are cut. Nothing is read from a file.
 *
 * @example
 * const html = toHTML(t);
 */
export function toHTML(source: Typed | Holder): string {
  const [head, ...sections] = summaryOf(source);
  return element('div', 'summary', STYLE, element('div', 'header', head), ...sections).html;
}
