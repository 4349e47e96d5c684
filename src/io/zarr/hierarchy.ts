// Finds a node and its children: in consolidated metadata if there is any, or else by listing.
import { show } from '../../errors/show.js';
import type { AbortOptions } from '../../lazy/backend.js';
import { runTasks } from '../../lazy/tasks.js';
import { FileError } from '../file-error.js';
import type { Store } from '../source.js';
import { blaming } from './blame.js';
import { type Document, parseDocument, readObject } from './json.js';

export interface Node {
  /** `''` for the root, and otherwise a path that ends in a slash. */
  readonly prefix: string;
  readonly version: 2 | 3;
  readonly attrs: Document;
  /** Absent for a group. */
  readonly array?: Document | undefined;
}

const METADATA = ['zarr.json', '.zarray', '.zgroup', '.zattrs', '.zmetadata'];

/** Whether a child of this name stays in its own folder, clear of its group's metadata. */
export function isNodeName(name: string): boolean {
  return !/^\.{0,2}$|[/\\\0]/.test(name) && !METADATA.includes(name);
}

export class Hierarchy {
  /** Consolidated documents by key. They are all that there is under `covered`. */
  private readonly known = new Map<string, unknown>();
  private covered: string | undefined;
  private version: 2 | 3 | undefined;

  constructor(
    private readonly store: Store,
    private readonly request: AbortOptions,
  ) {}

  async find(group: string): Promise<Node> {
    const names = group.split('/').filter((name) => name !== '');
    const prefix = names.map((name) => `${name}/`).join('');
    const root = await this.enter('');
    const node = prefix === '' ? root : names.every(isNodeName) && (await this.enter(prefix));
    if (node) return node;
    if (!root) {
      const cause = 'not a Zarr store: it has no zarr.json, .zmetadata, .zgroup or .zarray';
      throw new FileError(this.store.name, cause);
    }
    const children = this.isCovered('') || this.store.list ? await this.children(root) : [];
    const allowed = children.filter(([, { array }]) => !array).map(([name]) => name);
    const hint =
      allowed.length > 0
        ? `. Groups at the top: ${allowed.map((name) => show(name)).join(', ')}`
        : '';
    throw new FileError(this.store.name, `there is no group ${show(group)}${hint}`, {
      value: group,
      allowed,
    });
  }

  async children({ prefix }: Node): Promise<[string, Node][]> {
    const names = (await this.namesUnder(prefix)).filter(isNodeName);
    const nodes: (Node | undefined)[] = [];
    const readOne = async (i: number): Promise<void> => {
      nodes[i] = await this.node(`${prefix}${names[i]}/`);
    };
    await runTasks(names.length, readOne, this.request);
    return names.flatMap((name, i): [string, Node][] => (nodes[i] ? [[name, nodes[i]]] : []));
  }

  private isCovered(key: string): boolean {
    return this.covered !== undefined && key.startsWith(this.covered);
  }

  private async namesUnder(prefix: string): Promise<string[]> {
    if (this.isCovered(prefix)) {
      const keys = [...this.known.keys()].filter((key) => key.startsWith(prefix));
      return [...new Set(keys.map((key) => key.slice(prefix.length).split('/')[0]))];
    }
    if (this.store.list) return (await this.store.list(prefix.slice(0, -1))).toSorted();
    throw new FileError(
      this.store.name,
      "its arrays can't be listed, and it has no consolidated metadata. " +
        'Consolidate it, or open one array by its own URL',
    );
  }

  private object(name: string, value: unknown): Promise<Document> {
    return blaming(this.store.name, 'its metadata is corrupt', () => readObject(name, value));
  }

  private async document(key: string): Promise<Document | undefined> {
    if (this.isCovered(key)) {
      return this.known.has(key) ? this.object(key, this.known.get(key)) : undefined;
    }
    const bytes = await this.store.get(key, this.request);
    return bytes && blaming(this.store.name, `${key} is corrupt`, () => parseDocument(bytes));
  }

  /** A node, after taking in the consolidated metadata that it has. */
  private async enter(prefix: string): Promise<Node | undefined> {
    if (this.isCovered(prefix)) return this.node(prefix);
    const v3 = this.version === 2 ? undefined : await this.document(`${prefix}zarr.json`);
    const summary = v3 ? v3.consolidated_metadata : await this.document(`${prefix}.zmetadata`);
    if (summary) {
      const { metadata } = await this.object('consolidated metadata', summary);
      for (const [key, value] of Object.entries(await this.object('metadata', metadata))) {
        this.known.set(v3 ? `${prefix}${key}/zarr.json` : prefix + key, value);
      }
      this.covered = prefix;
    }
    const node = await (v3 ? this.v3Node(prefix, v3) : this.v2Node(prefix));
    this.version = node?.version ?? this.version;
    return node;
  }

  private async node(prefix: string): Promise<Node | undefined> {
    if (this.version === 2) return this.v2Node(prefix);
    const document = await this.document(`${prefix}zarr.json`);
    return document && this.v3Node(prefix, document);
  }

  private async v2Node(prefix: string): Promise<Node | undefined> {
    const array = await this.document(`${prefix}.zarray`);
    if (!array && !(await this.document(`${prefix}.zgroup`))) return undefined;
    return { prefix, version: 2, array, attrs: (await this.document(`${prefix}.zattrs`)) ?? {} };
  }

  private async v3Node(prefix: string, document: Document): Promise<Node> {
    const { zarr_format: format, node_type: type } = document;
    if (format !== 3 || (type !== 'array' && type !== 'group')) {
      const found = `zarr_format ${show(format)} and node_type ${show(type)}`;
      throw new FileError(this.store.name, `${prefix}zarr.json is not of Zarr 3: it has ${found}`);
    }
    const attrs = await this.object(`the attributes in ${prefix}zarr.json`, document.attributes);
    return { prefix, version: 3, attrs, array: type === 'array' ? document : undefined };
  }
}
