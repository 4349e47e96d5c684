// The codecs from bytes to bytes. zarrita's are used, but for those that it can't encode or check.
import { registry } from 'zarrita';
import { crcOf } from '../sources/crc32.js';
import { joinBytes } from '../sources/memory.js';
import type { Named } from './json.js';
import { viewOf } from './strings.js';

export interface Step<Decoded, Encoded = Decoded> {
  encode(decoded: Decoded): Encoded | Promise<Encoded>;
  decode(encoded: Encoded): Decoded | Promise<Decoded>;
}

/** One of zarrita's codecs. Its code is loaded now. */
export async function loadCodec<Codec>(
  { name, configuration }: Named,
  meta?: object,
): Promise<Codec> {
  const entry = await (registry.get(name) ?? registry.get(`numcodecs.${name}`))?.();
  if (!entry) throw new Error(`the codec '${name}' is unknown`);
  return entry.fromConfig(configuration, meta as never) as Codec;
}

const tooLarge = (): Error => new RangeError('it unpacks to more than the size of a chunk');

async function pipe(
  bytes: Uint8Array,
  through: GenericTransformStream,
  most: number,
): Promise<Uint8Array> {
  const source = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  const reader = source.pipeThrough<Uint8Array>(through).getReader();
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > most) {
      await reader.cancel();
      throw tooLarge();
    }
    parts.push(part.value);
  }
  return joinBytes(parts);
}

const crc32c = crcOf(0x82f63b78);

const CHECKSUM: Step<Uint8Array> = {
  encode: (bytes) => joinBytes([bytes, new Uint8Array(Uint32Array.of(crc32c(bytes)).buffer)]),
  decode(bytes) {
    const body = bytes.subarray(0, -4);
    if (bytes.length < 4 || crc32c(body) !== viewOf(bytes).getUint32(body.length, true)) {
      throw new Error('its checksum is wrong');
    }
    return body;
  },
};

/** Whether a Blosc chunk has room for what its header lists: the bytes, or an offset per block. */
function isWholeBlosc(bytes: Uint8Array): boolean {
  if (bytes.length < 16) return false;
  const [size, block, stored] = [4, 8, 12].map((at) => viewOf(bytes).getUint32(at, true));
  const least = bytes[2] & 2 ? size : 4 * Math.ceil(size / block);
  return 16 + least <= stored && stored <= bytes.length;
}

// numcodecs holds input and output in 2 GiB of WebAssembly memory, and hangs when that runs out.
const MOST_WORKING_BYTES = 1.5 * 2 ** 30;

function checkRoom(name: string, bytes: number): void {
  if (bytes > MOST_WORKING_BYTES)
    throw new Error(`it needs more than the 1.5 GiB that ${name} has`);
}

/** What a header says that its data unpack to, or 0. The decoders allocate that without a check. */
function claimedSize(name: string, bytes: Uint8Array): number {
  const view = viewOf(bytes);
  const isCut = name === 'blosc' ? !isWholeBlosc(bytes) : bytes.length < (name === 'zstd' ? 9 : 4);
  if (isCut) throw new Error(`it is truncated, or is not ${name}`);
  if (name !== 'zstd') return view.getUint32(name === 'blosc' ? 4 : 0, true);
  const flags = bytes[4];
  const at = (flags & 32 ? 5 : 6) + [0, 1, 2, 4][flags & 3];
  if (flags >> 6 === 3) return Number(view.getBigUint64(at, true));
  return flags >> 6 === 2 ? view.getUint32(at, true) : 0;
}

export const COMPRESSORS = ['blosc', 'zstd', 'lz4', 'gzip', 'zlib', 'shuffle', 'crc32c'];

/** `most` bounds the bytes that decoding may give. */
export async function loadCompressor(named: Named, most: number): Promise<Step<Uint8Array>> {
  const { name, configuration } = named;
  if (name === 'crc32c') return CHECKSUM;
  if (name === 'shuffle') return loadCodec(named);
  if (name === 'gzip' || name === 'zlib') {
    const format = name === 'gzip' ? name : 'deflate';
    return {
      encode: (bytes) => pipe(bytes, new CompressionStream(format), Infinity),
      decode: (bytes) =>
        pipe(bytes, new DecompressionStream(format), most).catch((cause: unknown) => {
          throw cause instanceof RangeError
            ? cause
            : new Error(`it is not valid ${name}`, { cause });
        }),
    };
  }
  // Version 3 names Blosc's shuffles, which numcodecs knows by number.
  const shuffle = ['noshuffle', 'shuffle', 'bitshuffle'].indexOf(String(configuration.shuffle));
  const codec = await loadCodec<Step<Uint8Array>>(
    shuffle < 0 ? named : { name, configuration: { ...configuration, shuffle } },
  );
  return {
    encode(bytes) {
      checkRoom(name, 2 * bytes.length);
      return codec.encode(bytes);
    },
    async decode(bytes) {
      const size = claimedSize(name, bytes);
      if (size > most) throw tooLarge();
      checkRoom(name, size + bytes.length);
      try {
        return await codec.decode(bytes);
      } catch (cause) {
        throw new Error(`it is not valid ${name}`, { cause });
      }
    },
  };
}
