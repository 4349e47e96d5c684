// Bytes to text.
import { faultAt } from './fault.js';

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, Node reads windows-1252 as Latin-1, which has no euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function markedEncoding([a, b, c]: Uint8Array): string | undefined {
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  return a === 0xef && b === 0xbb && c === 0xbf ? 'utf-8' : undefined;
}

/** UTF-16 without a mark shows in the zero bytes of its first characters. */
function unmarkedEncoding([a, b, c, d]: Uint8Array): string {
  if (a && c && b === 0 && d === 0) return 'utf-16le';
  return b && d && a === 0 && c === 0 ? 'utf-16be' : 'utf-8';
}

/**
 * The text of a Windows code page, if it doesn't matter which: the Western, Central European and
 * Turkish pages agree on it, and its accents stand in Latin words, as no other script's bytes do.
 */
function latinText(bytes: Uint8Array): string | undefined {
  const text = decodeAs('windows-1252', bytes);
  if (['windows-1250', 'windows-1254'].some((page) => decodeAs(page, bytes) !== text)) return;
  for (const [word] of text.matchAll(/[a-z\x80-\uffff]+/gi)) {
    const foreign = word.replace(/[a-z]/gi, '');
    if (!foreign || /^[°µ€±§–\xa0]$/.test(foreign)) continue;
    if (!/[a-z]{2}/i.test(word) || /[^a-z]{3}/i.test(word) || /[^\p{L}’\xa0]/u.test(foreign))
      return;
  }
  return text;
}

export function decodeText(bytes: Uint8Array, given: string | undefined): string {
  const known = markedEncoding(bytes) ?? given;
  const encoding = known ?? unmarkedEncoding(bytes);
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    const damaged = decodeAs(encoding, bytes);
    const partlyUnicode = /[\x80-\ufffc]/.test(damaged);
    const text = known || partlyUnicode ? undefined : latinText(bytes);
    if (text !== undefined) return text;
    const at = damaged.indexOf('\ufffd');
    const before = damaged.slice(0, at).split(/\r\n?|\n/);
    const value = before.at(-1)!.slice(-20) + damaged.slice(at, at + 20).split(/[\r\n]/)[0];
    const fix = "pass the file's encoding, such as { encoding: 'windows-1252' }";
    const cause = markedEncoding(bytes) ? 'the file is damaged or truncated' : fix;
    throw faultAt(before.length, value, `is not ${encoding.toUpperCase()}; ${cause}`);
  }
}
