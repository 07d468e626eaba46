import { byteCount, concatBytes } from '../bytes/bytes.ts';
import { DecodeError, ValueError } from '../errors.ts';
import { type Codec, fixedCodec, viewOf, wrongType } from './codec.ts';
import type { ByteOrder } from './integer.ts';
import { cutShort } from './take.ts';

/** UTF-8 with no terminator. */
export const utf8: Codec<string> = {
  name: 'utf8',
  size: undefined,
  shape: { kind: 'string', least: 0, step: 1 },
  encode: (text) => toUtf8('utf8', text),
  decode: (source) => fromBytes('utf-8', viewOf(source)),
};

const NO_NUL = 'utf8z ends with a NUL, but the value has none. Read it as utf8.';

/** UTF-8 and then one NUL. */
export const utf8z: Codec<string> = {
  name: 'utf8z',
  size: undefined,
  shape: { kind: 'string', least: 1, step: 1 },
  encode: (text) => concatBytes([withoutNul('utf8z', text), [0]]),
  decode(source) {
    const bytes = viewOf(source);
    const end = bytes.indexOf(0);
    if (end < 0) throw new DecodeError(NO_NUL);
    if (end < bytes.length - 1) {
      throw new DecodeError(`${byteCount(bytes.length - 1 - end)} after the NUL. Read it as utf8[${bytes.length}].`);
    }
    return fromBytes('utf-8', bytes.subarray(0, end));
  },
  take(bytes, supply) {
    const end = bytes.indexOf(0);
    if (end < 0) throw cutShort(supply, NO_NUL);
    return { value: fromBytes('utf-8', bytes.subarray(0, end)), length: end + 1 };
  },
};

/** UTF-8, zero-padded to `size` bytes and never cut: `utf8[N]`. */
export function fixedUtf8(size: number): Codec<string> {
  const name = `utf8[${size}]`;
  return fixedCodec<string>({
    name,
    size,
    shape: { kind: 'string', least: size, step: 1 },
    put(bytes, offset, text) {
      const encoded = withoutNul(name, text);
      if (encoded.length > size) {
        throw new ValueError(`${JSON.stringify(text)} is ${byteCount(encoded.length)}, and ${name} holds ${size}.`);
      }
      bytes.set(encoded, offset);
    },
    get(bytes, offset) {
      const field = bytes.subarray(offset, offset + size);
      const end = field.includes(0) ? field.indexOf(0) : size;
      if (field.subarray(end).some((byte) => byte !== 0)) {
        throw new DecodeError(`The padding of ${name} is not all zero. Read it as bytes to see what follows the NUL.`);
      }
      return fromBytes('utf-8', field.subarray(0, end));
    },
  });
}

function utf16Codec(order: ByteOrder): Codec<string> {
  const name = `utf16${order}`;
  return {
    name,
    size: undefined,
    shape: { kind: 'string', least: 0, step: 2 },
    encode(text) {
      checkText(name, text);
      const view = new DataView(new ArrayBuffer(text.length * 2));
      for (let index = 0; index < text.length; index++)
        view.setUint16(index * 2, text.charCodeAt(index), order !== 'be');
      return new Uint8Array(view.buffer);
    },
    decode: (source) => fromBytes(order === 'be' ? 'utf-16be' : 'utf-16le', viewOf(source)),
  };
}

/** UTF-16LE with no terminator and no byte-order mark. */
export const utf16: Codec<string> = /* @__PURE__ */ utf16Codec('');
export const utf16be: Codec<string> = /* @__PURE__ */ utf16Codec('be');

function checkText(name: string, text: unknown): void {
  if (typeof text !== 'string') throw wrongType(name, 'a string', text);
  // An encoder would put U+FFFD in its place without a word.
  if (/\p{Surrogate}/u.test(text)) throw new ValueError(`${JSON.stringify(text)} holds half of a surrogate pair.`);
}

function toUtf8(name: string, text: string): Uint8Array<ArrayBuffer> {
  checkText(name, text);
  return new Uint8Array(new TextEncoder().encode(text));
}

function withoutNul(name: string, text: string): Uint8Array {
  const encoded = toUtf8(name, text);
  if (encoded.includes(0)) throw new ValueError(`A NUL inside ${name} would end the text early. Use utf8 or bytes.`);
  return encoded;
}

function fromBytes(encoding: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new DecodeError(`The value is not valid ${encoding.toUpperCase()}. Read it as bytes.`);
  }
}
