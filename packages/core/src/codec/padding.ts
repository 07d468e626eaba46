import { byteCount } from '../bytes/bytes.ts';
import { DecodeError, ValueError } from '../errors.ts';
import { checkCodec, type Codec, fixedCodec, staleTail, type Supply, type Taken } from './codec.ts';
import { cutShort, take, takingCodec } from './take.ts';
import { holdsValue, showsEnd } from './traits.ts';

/** Bytes in a struct that hold no value. They are sent as zeros and passed over when read. */
export function padding(size: number): Codec<undefined> {
  return fixedCodec<undefined>({
    name: `padding[${size}]`,
    size,
    shape: { kind: 'padding' },
    put: () => undefined,
    get: () => undefined,
  });
}

/** A value, and then zeros up to `size` bytes. Anything else there is refused, as that is where a stale tail shows. */
export function paddedTo<Value, Input>(size: number, type: Codec<Value, Input>): Codec<Value, Input> {
  checkCodec('paddedTo', type);
  const name = `${type.name} padded to ${size}`;
  if (!holdsValue(type)) throw new ValueError(`${type.name} holds no value to pad.`);
  if (!showsEnd(type)) {
    throw new ValueError(
      `${type.name} does not show its end, so it could not be told from the zeros. Give it a length, or use utf8[N] for text.`,
    );
  }
  if ((type.size ?? 0) > size) throw new ValueError(`${type.name} is longer than ${byteCount(size)}.`);

  function encode(value: Input): Uint8Array<ArrayBuffer> {
    const own = type.encode(value);
    if (own.length > size) throw new ValueError(`The value is ${own.length} bytes, and there is room for ${size}.`);
    const bytes = new Uint8Array(size);
    bytes.set(own);
    return bytes;
  }

  function read(bytes: Uint8Array, supply: Supply): Taken {
    const growing = supply.growing && bytes.length < size;
    const { value, length } = take(type, bytes.subarray(0, size), { alone: true, growing, padded: true });
    const zeros = bytes.subarray(length, size);
    if (zeros.some((byte) => byte !== 0)) {
      throw new DecodeError(`Expected only zeros after the value. ${staleTail(zeros)}`);
    }
    if (bytes.length < size)
      throw cutShort(supply, `${name} is ${byteCount(size)}, but the value has ${byteCount(bytes.length)}.`);
    return { value, length: size };
  }

  return takingCodec({ name, size, shape: { kind: 'paddedTo', type }, encode, take: read });
}
