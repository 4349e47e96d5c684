// Making SVG elements, and writing them as XML.
const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
const ELEMENT_NODE = 1;
const TEXT_NODE = 3;

/** All that XML 1.0 can't hold, even as a reference: most controls, and lone surrogates. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function element(
  document: Document,
  name: string,
  attributes: Readonly<Record<string, string | number>>,
  text?: string,
): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) {
    made.setAttribute(key, typeof value === 'number' ? String(+value.toFixed(3)) : value);
  }
  if (text !== undefined) made.textContent = text;
  return made;
}

function escape(text: string): string {
  return text.replace(NOT_XML, '\ufffd').replace(/[&<>"]/g, (found) => `&#${found.charCodeAt(0)};`);
}

function write(node: Node, declared: Readonly<Record<string, string>> = {}): string {
  if (node.nodeType === TEXT_NODE) return escape(node.textContent ?? '');
  if (node.nodeType !== ELEMENT_NODE) return '';
  const { localName, attributes, childNodes } = node as Element;
  const own = Array.from(attributes, ({ name, value }) => [name, value]);
  const pairs = Object.entries<string>({ ...declared, ...Object.fromEntries(own) });
  const tag = localName + pairs.map(([name, value]) => ` ${name}="${escape(`${value}`)}"`).join('');
  const content = Array.from(childNodes, (child) => write(child)).join('');
  return content ? `<${tag}>${content}</${localName}>` : `<${tag}/>`;
}

/**
 * The text of an SVG file. The serializers of browsers and of linkedom both let characters through
 * that make the XML invalid.
 */
export function toXml(svg: Element): string {
  return write(svg, { xmlns: SVG, 'xmlns:xlink': XLINK });
}
