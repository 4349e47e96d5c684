import { show } from '../../errors/show.js';

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Strings of `size` bytes each, padded with zeros, in UTF-32 if `isWide` and otherwise UTF-8. */
export function decodeFixed(bytes: Uint8Array, size: number, isWide: boolean): string[] {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length / size }, (_, position) => {
    const start = position * size;
    let end = start + size;
    while (end > start && bytes[end - 1] === 0) end--;
    if (!isWide) return decoder.decode(bytes.subarray(start, end));
    let text = '';
    for (let at = start; at < end; at += 4) text += String.fromCodePoint(view.getUint32(at, true));
    return text;
  });
}

export function encodeFixed(texts: readonly string[], size: number, isWide: boolean): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(texts.length * size);
  texts.forEach((text, position) => {
    const encoded = isWide
      ? new Uint8Array(Uint32Array.from([...text], (letter) => letter.codePointAt(0) ?? 0).buffer)
      : encoder.encode(text);
    if (encoded.length > size) {
      const room = isWide ? `${size / 4} characters` : `${size} bytes`;
      throw new Error(`${show(text)} is longer than the ${room} that this array stores`);
    }
    bytes.set(encoded, position * size);
  });
  return bytes;
}

/** The codec `vlen-utf8`: a count, then each string after its length. */
export function decodeVariable(bytes: Uint8Array, count: number): string[] {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const view = viewOf(bytes);
  let at = 0;
  const take = (length: number): number => {
    if (at + length > bytes.length) throw new Error('its strings are truncated');
    at += length;
    return at - length;
  };
  const stored = view.getUint32(take(4), true);
  if (stored !== count) throw new Error(`it has ${stored} strings, not ${count}`);
  const texts: string[] = [];
  while (texts.length < count) {
    const start = take(view.getUint32(take(4), true));
    texts.push(decoder.decode(bytes.subarray(start, at)));
  }
  return texts;
}

export function encodeVariable(texts: readonly string[]): Uint8Array {
  const encoder = new TextEncoder();
  // A UTF-16 unit takes at most three bytes.
  const bytes = new Uint8Array(texts.reduce((sum, text) => sum + 4 + 3 * text.length, 4));
  const view = viewOf(bytes);
  view.setUint32(0, texts.length, true);
  let at = 4;
  for (const text of texts) {
    const { written } = encoder.encodeInto(text, bytes.subarray(at + 4));
    view.setUint32(at, written, true);
    at += 4 + written;
  }
  return bytes.subarray(0, at);
}
