import { ValueError } from '../errors.ts';
import { type Codec, fixedCodec, wrongType } from './codec.ts';
import type { ByteOrder } from './integer.ts';

const scratch = /* @__PURE__ */ new Uint8Array(8);
const scratchView = /* @__PURE__ */ new DataView(scratch.buffer);

/** IEEE 754. Rounds to nearest, but never from a finite value to infinity. */
function floatCodec(bits: 32 | 64, order: ByteOrder): Codec<number> {
  const name = `f${bits}${order}`;
  const size = bits / 8;
  const littleEndian = order !== 'be';
  return fixedCodec<number>({
    name,
    size,
    shape: { kind: 'float', bits },
    put(bytes, offset, value) {
      if (typeof value !== 'number') throw wrongType(name, 'a number', value);
      if (bits === 64) scratchView.setFloat64(0, value, littleEndian);
      else if (Number.isFinite(value) && !Number.isFinite(Math.fround(value))) throw overflow(value, name, bits);
      else scratchView.setFloat32(0, value, littleEndian);
      for (let index = 0; index < size; index++) bytes[offset + index] = scratch[index] as number;
    },
    get(bytes, offset) {
      for (let index = 0; index < size; index++) scratch[index] = bytes[offset + index] as number;
      return bits === 64 ? scratchView.getFloat64(0, littleEndian) : scratchView.getFloat32(0, littleEndian);
    },
  });
}

export function overflow(value: number | string, name: string, bits: 32 | 64): ValueError {
  const rest =
    bits === 32
      ? `3.4028235e38). Use ${name.replace('32', '64')} if the device expects more bytes.`
      : '1.7976931348623157e308).';
  return new ValueError(`${value} overflows ${name} (up to ±${rest}`);
}

export const f32: Codec<number> = /* @__PURE__ */ floatCodec(32, '');
export const f64: Codec<number> = /* @__PURE__ */ floatCodec(64, '');
export const f32be: Codec<number> = /* @__PURE__ */ floatCodec(32, 'be');
export const f64be: Codec<number> = /* @__PURE__ */ floatCodec(64, 'be');
