import { byteCount } from '../bytes/bytes.ts';
import { ValueError } from '../errors.ts';
import { type ByteSource, type Codec, fixedCodec, viewOf } from './codec.ts';

/** Any number of bytes, as they are. */
export const bytes: Codec<Uint8Array, ByteSource> = {
  name: 'bytes',
  size: undefined,
  shape: { kind: 'bytes' },
  // Not `slice`: that of a Buffer shares its memory.
  encode: (source) => new Uint8Array(viewOf(source)),
  decode: (source) => new Uint8Array(viewOf(source)),
};

/** Exactly `size` bytes: `bytes[N]`. */
export function fixedBytes(size: number): Codec<Uint8Array, ByteSource> {
  const name = `bytes[${size}]`;
  return fixedCodec<Uint8Array, ByteSource>({
    name,
    size,
    shape: { kind: 'bytes' },
    put(target, offset, source) {
      const given = viewOf(source);
      if (given.length !== size) throw new ValueError(`${name} needs ${byteCount(size)}, not ${given.length}.`);
      target.set(given, offset);
    },
    get: (source, offset) => new Uint8Array(source.subarray(offset, offset + size)),
  });
}
