import type { Codec } from '../codec/codec.ts';
import { formatDecimal } from '../codec/decimal.ts';
import { allowedLengths } from '../codec/lengths.ts';
import { codecOfField } from '../codec/parts.ts';
import { valueShape } from '../codec/shape.ts';
import { holdsValue } from '../codec/traits.ts';
import { FieldError } from '../errors.ts';
import { parseValue } from '../text/parse.ts';

/** What a characteristic with no `value` starts with: zeros, as far as its constants, checksums and limits allow. */
export function firstValue(type: Codec | undefined): Uint8Array {
  if (type === undefined) return new Uint8Array(0);
  const zeros = zerosOf(type);
  const value = attempt(() => type.decode(zeros));
  const willDo = value !== undefined && attempt(() => type.encode(value)) !== undefined;
  return willDo ? zeros : (attempt(() => type.encode(plainest(type))) ?? zeros);
}

/** The first case of a choice, no more elements than there must be, and the number that is nearest to 0. */
function plainest(codec: Codec): unknown {
  const shape = valueShape(codec);
  switch (shape.kind) {
    case 'record': {
      const record: Record<string, unknown> = {};
      for (const field of shape.fields) {
        const own = codecOfField(field, record);
        if (own) record[field.name] = plainest(own);
      }
      return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
    }
    case 'list':
      return Array.from({ length: shape.count ?? 0 }, () => plainest(shape.element));
    case 'choice': {
      const [type, own] = [...shape.choices][0] as [string, Codec];
      return holdsValue(own) ? { type, value: plainest(own) } : { type };
    }
    case 'none':
      return undefined;
    default: {
      const { min, max } = ('limits' in shape ? shape.limits : undefined) ?? {};
      const limit = min && min.digits > 0n ? min : max && max.digits < 0n ? max : undefined;
      if (limit) return parseValue(codec, formatDecimal(limit));
      const inner = wrappedIn(codec);
      return shape.kind === 'string' ? '' : inner.decode(zerosOf(inner));
    }
  }
}

function wrappedIn(codec: Codec): Codec {
  const { shape } = codec;
  return shape.kind === 'terminated' || shape.kind === 'paddedTo' ? wrappedIn(shape.type) : codec;
}

function zerosOf(codec: Codec): Uint8Array {
  return new Uint8Array(allowedLengths(codec)[0] ?? 0);
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FieldError) return undefined;
    throw error;
  }
}
