import { concatBytes } from '../bytes/bytes.ts';
import { formatHex } from '../bytes/hex.ts';
import { ValueError } from '../errors.ts';
import { checkCodec, type Codec } from './codec.ts';
import { bytesOf, type Literal } from './constant.ts';
import type { TerminatedShape } from './shape.ts';
import { cutShort, takingCodec } from './take.ts';
import { holdsValue } from './traits.ts';

/** A value and then an ending, which the value may not contain: `terminated(utf8, [0x0d, 0x0a])`. */
export function terminated<Value, Input>(type: Codec<Value, Input>, by: Literal): Codec<Value, Input> {
  checkCodec('terminated', type);
  if (!holdsValue(type)) throw new ValueError(`${type.name} holds no value to end.`);
  const ending = bytesOf('An ending', by);
  const text = formatHex(ending);
  const shape: TerminatedShape = { kind: 'terminated', type, ending, stride: strideOf(type) };
  return takingCodec({
    name: `${type.name} ended by ${text}`,
    size: undefined,
    shape,
    encode(value: Input) {
      const bytes = concatBytes([type.encode(value), ending]);
      const end = findEnding(shape, bytes) ?? 0;
      if (end < bytes.length - ending.length) {
        throw new ValueError(`The ending ${text} is in the value, at byte ${end}, and would cut it short.`);
      }
      return bytes;
    },
    take(bytes, supply) {
      const end = findEnding(shape, bytes);
      if (end === undefined) throw cutShort(supply, `Expected the ending ${text}, but the value stops without it.`);
      return { value: type.decode(bytes.subarray(0, end)), length: end + ending.length };
    },
  });
}

/** The offset of the first whole ending. */
export function findEnding({ ending, stride }: TerminatedShape, bytes: Uint8Array): number | undefined {
  for (let offset = 0; offset + ending.length <= bytes.length; offset += stride) {
    if (ending.every((byte, index) => bytes[offset + index] === byte)) return offset;
  }
  return undefined;
}

/** In UTF-16, `41 00` and then `00 00` has a pair of zeros before its ending, but not where a character starts. */
function strideOf({ shape }: Codec): number {
  if (shape.kind === 'string') return shape.step;
  return shape.kind === 'array' ? (shape.element.size ?? 1) : 1;
}
