import { byteCount, concatBytes } from '../bytes/bytes.ts';
import { DecodeError, inField, ValueError } from '../errors.ts';
import {
  checkCodec,
  type Codec,
  type FixedCodec,
  fixedCodec,
  isFixed,
  type Supply,
  viewOf,
  wrongType,
} from './codec.ts';
import { optionsOf } from './options.ts';
import { take, takingCodec } from './take.ts';
import { showsEnd } from './traits.ts';

/** Elements of one type that shows its end: exactly `count` of them (`u16[3]`), or as many as there are (`u16[]`). */
export function array<Value, Input>(
  element: Codec<Value, Input>,
  options: { readonly count?: number | undefined } = {},
): Codec<Value[], readonly Input[]> {
  checkCodec('An array', element);
  const { count } = optionsOf(options, { count: 'any' });
  if (!showsEnd(element)) {
    throw new ValueError(
      `An array needs elements that have a fixed size or show their end, and ${element.name} does neither.`,
    );
  }
  if (count !== undefined && !Number.isInteger(count))
    throw new ValueError(`An array's count is a whole number, not ${count}.`);
  return isFixed(element) && !element.take
    ? plainArray(element as FixedCodec<Value, Input>, count)
    : generalArray(element, count);
}

/** Up to `most` elements, or fewer where the bytes end. */
export function takeItems(
  element: Codec,
  bytes: Uint8Array,
  { growing }: Supply,
  most = Infinity,
): { value: unknown[]; length: number } {
  const items: unknown[] = [];
  let length = 0;
  while (items.length < most && (growing || length < bytes.length)) {
    const item = inField(items.length, () => take(element, bytes.subarray(length), { alone: false, growing }));
    items.push(item.value);
    length += item.length;
  }
  return { value: items, length };
}

function checkItems(name: string, count: number | undefined, values: unknown): number {
  if (!Array.isArray(values)) throw wrongType(name, 'an array', values);
  if (count !== undefined && values.length !== count) throw new ValueError(wrongCount(name, count, values.length));
  return values.length;
}

function wrongCount(name: string, count: number, actual: number): string {
  return `${name} needs ${count} ${count === 1 ? 'element' : 'elements'}, not ${actual}.`;
}

/** Each element is read in turn, as only that tells where the next one starts, or that it is damaged. */
function generalArray<Value, Input>(
  element: Codec<Value, Input>,
  count: number | undefined,
): Codec<Value[], readonly Input[]> {
  const name = `${element.name}[${count ?? ''}]`;
  if (count !== undefined && count < 1) throw new ValueError(`An array's count is at least 1, not ${count}.`);
  return takingCodec({
    name,
    size: count && element.size && count * element.size,
    shape: { kind: 'array', element, count },
    encode(values: readonly Input[]) {
      checkItems(name, count, values);
      return concatBytes(Array.from(values, (value, index) => inField(index, () => element.encode(value))));
    },
    take(bytes, supply) {
      const items = takeItems(element, bytes, supply, count);
      if (count !== undefined && items.value.length < count)
        throw new DecodeError(wrongCount(name, count, items.value.length));
      return items;
    },
  });
}

/** Every element has a known offset, so the value is written into one array and read in place. */
function plainArray<Value, Input>(
  each: FixedCodec<Value, Input>,
  count: number | undefined,
): Codec<Value[], readonly Input[]> {
  const name = `${each.name}[${count ?? ''}]`;
  const shape = { kind: 'array', element: each, count } as const;

  function put(bytes: Uint8Array, offset: number, values: readonly Input[]): void {
    const length = checkItems(name, count, values);
    for (let index = 0; index < length; index++) {
      inField(index, () => each.put(bytes, offset + index * each.size, values[index] as Input));
    }
  }

  function get(bytes: Uint8Array, offset: number, length: number): Value[] {
    return Array.from({ length }, (_, index) => inField(index, () => each.get(bytes, offset + index * each.size)));
  }

  if (count !== undefined) {
    return fixedCodec({ name, size: count * each.size, shape, put, get: (bytes, offset) => get(bytes, offset, count) });
  }
  return {
    name,
    size: undefined,
    shape,
    encode(values) {
      const bytes = new Uint8Array(checkItems(name, count, values) * each.size);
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
