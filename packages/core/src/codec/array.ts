import { byteCount } from '../bytes/bytes.ts';
import { DecodeError, inField, ValueError } from '../errors.ts';
import { type Codec, type FixedCodec, fixedCodec, isFixed, viewOf, wrongType } from './codec.ts';

/** Elements of one fixed-size type: exactly `count` of them (`u16[3]`), or as many as there are (`u16[]`). */
export function array<Value, Input>(
  element: Codec<Value, Input>,
  { count }: { readonly count?: number | undefined } = {},
): Codec<Value[], readonly Input[]> {
  if (!isFixed(element)) {
    throw new ValueError(`An array needs elements of a fixed size, and ${element.name} has none.`);
  }
  const each = element as FixedCodec<Value, Input>;
  const name = `${each.name}[${count ?? ''}]`;
  const shape = { kind: 'array', element, count } as const;

  function lengthOf(values: unknown): number {
    if (!Array.isArray(values)) throw wrongType(name, 'an array', values);
    if (count !== undefined && values.length !== count) {
      throw new ValueError(`${name} needs ${count} ${count === 1 ? 'element' : 'elements'}, not ${values.length}.`);
    }
    return values.length;
  }

  function put(bytes: Uint8Array, offset: number, values: readonly Input[]): void {
    const length = lengthOf(values);
    for (let index = 0; index < length; index++) {
      inField(index, () => each.put(bytes, offset + index * each.size, values[index] as Input));
    }
  }

  function get(bytes: Uint8Array, offset: number, length: number): Value[] {
    return Array.from({ length }, (_, index) => inField(index, () => each.get(bytes, offset + index * each.size)));
  }

  if (count !== undefined) {
    if (!Number.isInteger(count)) throw new ValueError(`An array's count is a whole number, not ${count}.`);
    return fixedCodec({ name, size: count * each.size, shape, put, get: (bytes, offset) => get(bytes, offset, count) });
  }
  return {
    name,
    size: undefined,
    shape,
    encode(values) {
      const bytes = new Uint8Array(lengthOf(values) * each.size);
      put(bytes, 0, values);
      return bytes;
    },
    decode(source) {
      const bytes = viewOf(source);
      if (bytes.length % each.size !== 0) {
        throw new DecodeError(
          `${name} is a multiple of ${each.size} bytes, but the value has ${byteCount(bytes.length)}.`,
        );
      }
      return get(bytes, 0, bytes.length / each.size);
    },
  };
}
