import { AttError } from '../att-errors.ts';
import { DecodeError } from '../errors.ts';
import { array } from './array.ts';
import { bytes as rawBytes } from './bytes.ts';
import { type Codec, fixedCodec, type Supply, type Taken } from './codec.ts';
import { u16 } from './integers.ts';
import { oneOf } from './one-of.ts';
import type { Condition, StructPlan } from './plan.ts';
import type { UnionShape } from './shape.ts';
import { StructReader } from './struct-reader.ts';
import { take, takingCodec } from './take.ts';
import { terminated } from './terminated.ts';
import { union } from './union.ts';

/** Thrown at a tag whose end cannot be known, after which no length can be called wrong. */
const LOST = /* @__PURE__ */ new Error('The place in the bytes is lost.');

/**
 * The ATT error for bytes that do not decode, in the simulator and in generated code alike. It is 0x0D if any are missing
 * or left over, or a length or a count disagrees, whatever else is wrong with them. If not, it is 0x13.
 */
export function refusalOf(type: Codec, bytes: Uint8Array): number {
  try {
    enclosed(outline(type)).decode(bytes);
    return AttError.valueNotAllowed;
  } catch (error) {
    if (error instanceof DecodeError) return AttError.invalidLength;
    throw error;
  }
}

/** A type with the same layout, which finds fault with nothing but lengths. It is only for decoding. */
function outline(codec: Codec): Codec {
  const { size, shape } = codec;
  switch (shape.kind) {
    case 'struct': {
      const plan = planOutline(shape);
      return takenBy(codec, (bytes, supply) => new StructReader(plan, bytes, supply).read());
    }
    case 'array':
      return array(outline(shape.element), { count: shape.count });
    case 'oneOf':
      return oneOf(Object.fromEntries(Array.from(shape.choices, ([key, choice]) => [key, outline(choice)])));
    case 'union':
      return unionOutline(shape);
    case 'terminated':
      return terminated(enclosed(outline(shape.type)), shape.ending);
    default:
      if (size !== undefined) return size === 0 ? codec : forgiving(codec, size);
      if (shape.kind !== 'string') return rawBytes;
      return { ...(shape.least > 0 ? terminated(rawBytes, [0]) : shape.step === 2 ? array(u16) : rawBytes), shape };
  }
}

/** It keeps its value, on which a later field may depend. A bool that is neither 0 nor 1 counts as set. */
function forgiving(codec: Codec, size: number): Codec {
  const inner = codec.shape.kind === 'paddedTo' ? outline(codec.shape.type) : codec;
  function get(bytes: Uint8Array, offset: number): unknown {
    try {
      return take(inner, bytes.subarray(offset, offset + size), { alone: false, growing: false }).value;
    } catch {
      return true;
    }
  }
  return fixedCodec({ name: codec.name, size, shape: codec.shape, put() {}, get });
}

function planOutline({ fields, fillOrder }: StructPlan): StructPlan {
  return {
    fields: fields.map((field) => {
      if (field.rule) return field;
      const own = (codec: Codec): Codec => (field.end.by === 'length' ? enclosed(outline(codec)) : outline(codec));
      const choosing = (condition: Condition): Condition => ({
        ...condition,
        then: branch(condition.then),
        otherwise: condition.otherwise && branch(condition.otherwise),
      });
      const branch = (way: Codec | Condition): Codec | Condition => ('flags' in way ? choosing(way) : own(way));
      return field.condition
        ? { ...field, condition: choosing(field.condition) }
        : { ...field, codec: own(field.codec) };
    }),
    fillOrder: fillOrder.filter((index) => fields[index]?.rule?.kind !== 'checksumOf'),
    bare: undefined,
  };
}

function unionOutline({ tag, tags, choices }: UnionShape): Codec {
  const cases = Array.from(choices, ([key, type]) => [key, { tag: tags.get(key), type: outline(type) }]);
  const codec = union(tag, Object.fromEntries(cases));
  function read(bytes: Uint8Array, supply: Supply): Taken {
    if (!supply.alone && ![...tags.values()].includes(take(tag, bytes, supply).value as number)) throw LOST;
    return take(codec, bytes, supply);
  }
  return takenBy(codec, read);
}

/** For a part whose end is told from outside, so that the place is found again after it. */
function enclosed(codec: Codec): Codec {
  function read(bytes: Uint8Array, supply: Supply): Taken {
    try {
      return take(codec, bytes, supply);
    } catch (error) {
      if (error === LOST) return { value: [], length: bytes.length };
      throw error;
    }
  }
  return codec.size === undefined ? takenBy(codec, read) : codec;
}

function takenBy(codec: Codec, read: (bytes: Uint8Array, supply: Supply) => Taken): Codec {
  const { name, size, shape } = codec;
  return takingCodec({ name, size, shape, encode: (value) => codec.encode(value), take: read });
}
