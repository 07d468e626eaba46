import { concatBytes } from '../bytes/bytes.ts';
import { hexNumber } from '../bytes/hex.ts';
import { DecodeError, inField, ValueError } from '../errors.ts';
import { bytes as rawBytes } from './bytes.ts';
import {
  type ByteSource,
  checkCodec,
  type Codec,
  type InputOf,
  type Supply,
  type Taken,
  type ValueOf,
  wrongType,
} from './codec.ts';
import { unknownName } from './enum.ts';
import { countingBase, type NumberCodec } from './integer.ts';
import { checkName, checkRecord } from './record.ts';
import { type UnionShape, valueShape } from './shape.ts';
import { take, takingCodec } from './take.ts';
import { holdsValue } from './traits.ts';

export interface Case {
  readonly tag: number;
  /** What follows the tag. Without one, nothing does. */
  readonly type?: Codec | undefined;
}

type Chosen<Name, Value> = [Value] extends [undefined] ? { type: Name } : { type: Name; value: Value };

export type UnionValue<C> =
  | { [K in keyof C]: Chosen<K, C[K] extends { type: infer T extends Codec } ? ValueOf<T> : undefined> }[keyof C]
  | { type: number; value: Uint8Array };
export type UnionInput<C> =
  | { [K in keyof C]: Chosen<K, C[K] extends { type: infer T extends Codec } ? InputOf<T> : undefined> }[keyof C]
  | { type: number; value: ByteSource };

/** The payload of a case that has none. */
const nothing: Codec = {
  name: 'nothing',
  size: 0,
  shape: { kind: 'padding' },
  encode: () => new Uint8Array(0),
  decode: () => undefined,
};

/**
 * A tag, and then the payload of the case that has it. The value names its case: `{ type: 'power', value: 200 }`, or
 * `{ type: 'stop' }`. A tag with no case stays a number, and its value is the bytes after it.
 */
export function union<C extends Readonly<Record<string, Case>>>(
  tag: NumberCodec,
  cases: C,
): Codec<UnionValue<C>, UnionInput<C>> {
  countingBase('A tag', tag);
  const name = `union ${tag.name}`;
  const names = namesByTag(tag, cases);
  const tags = new Map(Array.from(names, ([number, key]) => [key, number]));
  const choices = new Map(Object.entries(cases).map(([key, { type = nothing }]) => [key, type]));
  for (const type of choices.values()) checkCodec('A case', type);
  const shape: UnionShape = { kind: 'union', tag, tags, choices };

  function encode(choice: unknown): Uint8Array<ArrayBuffer> {
    checkRecord(name, ['type', 'value'], choice);
    const { type, value } = choice;
    if (typeof type === 'number') {
      const own = names.get(type);
      if (own !== undefined) throw new ValueError(`The tag ${formatTag(type)} is ${own}. Give it by that name.`);
      return concatBytes([tag.encode(type), rawBytes.encode(value as ByteSource)]);
    }
    if (typeof type !== 'string') throw wrongType(name, `a "type" of ${[...tags.keys()].join(', ')}`, type);
    const [number, payload] = [tags.get(type), choices.get(type)];
    if (number === undefined || payload === undefined) throw unknownName(type, [...tags.keys()]);
    return concatBytes([tag.encode(number), inField(type, () => encodePayload(payload, value))]);
  }

  function read(bytes: Uint8Array, supply: Supply): Taken {
    const { value: number, length: start } = take(tag, bytes, supply) as Taken & { value: number };
    const type = names.get(number);
    if (type === undefined && !supply.alone) {
      const known = Array.from(tags, ([key, each]) => `${formatTag(each)} (${key})`).join(', ');
      throw new DecodeError(`Expected the tag ${known}, but got ${formatTag(number)}, whose end cannot be known.`);
    }
    const payload = choices.get(type ?? '') ?? rawBytes;
    const { value, length } = inField(type ?? formatTag(number), () => take(payload, bytes.subarray(start), supply));
    return { value: holdsValue(payload) ? { type: type ?? number, value } : { type }, length: start + length };
  }

  return takingCodec({ name, size: undefined, shape, encode, take: read });
}

export function formatTag(tag: number): string {
  return hexNumber(tag, 2);
}

function encodePayload(payload: Codec, value: unknown): Uint8Array {
  const { kind } = valueShape(payload);
  if (kind === 'none' && value !== undefined) throw new ValueError('This case takes no value.');
  if (value !== undefined || kind === 'none') return payload.encode(value);
  // Its fields may all have defaults. If not, the error names the first that is missing.
  if (kind === 'record') return payload.encode({});
  throw new ValueError(`This case needs a value (${payload.name}).`);
}

function namesByTag(base: NumberCodec, cases: Readonly<Record<string, Case>>): Map<number, string> {
  const names = new Map<number, string>();
  for (const [name, { tag }] of Object.entries(cases)) {
    inField(name, () => {
      checkName(name);
      if (name === 'type') throw new ValueError('A case cannot be called type, which is the key that names one.');
      base.encode(tag);
      const twin = names.get(tag);
      if (twin !== undefined) throw new ValueError(`${twin} already has the tag ${formatTag(tag)}.`);
    });
    names.set(tag, name);
  }
  if (names.size === 0) throw new ValueError('A union needs at least one case.');
  return names;
}
