import { DecodeError } from '../errors.ts';
import { type Codec, fixedCodec, wrongType } from './codec.ts';

/** One byte, 0 or 1. */
export const bool: Codec<boolean> = /* @__PURE__ */ fixedCodec<boolean>({
  name: 'bool',
  size: 1,
  shape: { kind: 'bool' },
  put(bytes, offset, value) {
    if (typeof value !== 'boolean') throw wrongType('bool', 'true or false', value);
    bytes[offset] = value ? 1 : 0;
  },
  get(bytes, offset) {
    const byte = bytes[offset] as number;
    if (byte > 1) throw new DecodeError(`A bool is 0 or 1, not ${byte}. Read it as u8.`);
    return byte === 1;
  },
});
