import type { Codec } from '../../codec/codec.ts';
import type { IntegerShape } from '../../codec/shape.ts';
import { wordsOf } from '../names.ts';
import type { Expression, IntegerType, Step } from '../program.ts';
import { builtin, call, hex, named, op, operand, run, set } from './build.ts';
import { type Counted, encodable, namedValues, noteOnInteger, rangeOf } from './counts.ts';
import type { Cursor, Part, Site } from './part.ts';

// All that is held as an integer: plain ones, enums, flags and scaled values.

/** An integer apart from where its bits lie. */
export interface Scalar extends Pick<Part, 'note' | 'isSet'> {
  readonly type: IntegerType;
  fromRaw(raw: Expression): Expression;
  toRaw(place: Expression): Expression;
  checks(place: Expression, to: Cursor): Step[];
}

export const orderOf = ({ name }: Codec): string => (name.endsWith('be') ? 'be' : 'le');

export function getRaw(base: Codec, from: Cursor, size = base.size ?? 0): Expression {
  return call(`get_${orderOf(base)}`, from.self, size);
}

export function putRaw(base: Codec, to: Cursor, raw: Expression, size = base.size ?? 0): Step {
  return run(`put_${orderOf(base)}`, to.self, raw, size);
}

/** The narrowest of a language's integers that holds it. */
export function holderOf({ bits, min }: IntegerShape): IntegerType {
  return { kind: 'integer', bits: [8, 16, 32].find((width) => width >= bits) ?? 64, signed: min < 0n };
}

export function integerPart(codec: Codec, site: Site, holder?: IntegerType): Part {
  const shape = codec.shape as Counted;
  const base = shape.kind === 'integer' ? codec : shape.base;
  if (rangeOf(shape).bits > 64) return widePart(shape, base, site);
  const scalar = scalarOf(shape, site, holder);
  return {
    ...scalar,
    least: base.size ?? 0,
    read: (place, from) => [set(place, scalar.fromRaw(getRaw(base, from)))],
    write: (place, to) => [...scalar.checks(place, to), putRaw(base, to, scalar.toRaw(place))],
  };
}

export function scalarOf(shape: Counted, site: Site, type = holderOf(rangeOf(shape))): Scalar {
  const { bits } = rangeOf(shape);
  const values = namedValues(shape);
  const literal = (value: bigint): Expression => (shape.kind === 'flags' ? hex(value, bits) : operand(value));
  const constants = site.constants(values.map(([name, value]) => [wordsOf(name), literal(value)]));
  const names = constants.map(({ name }) => named(name));
  const [low, high] = encodable(shape);
  const least = type.signed ? -(1n << BigInt(type.bits - 1)) : 0n;
  const most = least + (1n << BigInt(type.bits)) - 1n;
  return {
    type,
    note: noteOnInteger(shape, constants),
    fromRaw: (raw) => ({ kind: 'narrow', type, of: type.signed ? call('signed', raw, bits) : raw }),
    toRaw: (place) => ({ kind: 'widen', type, of: place }),
    checks(place, to) {
      const bounds = [low > least ? [op('>=', place, low)] : [], high < most ? [op('<=', place, high)] : []].flat();
      if (bounds.length === 0) return [];
      const special =
        shape.kind === 'scaled' ? names.slice(0, shape.special.size).map((name) => op('=', place, name)) : [];
      const within = low > high ? operand(false) : op('and', ...bounds);
      return [to.require(op('or', within, ...special), `${site.label} is outside ${low} to ${high}.`)];
    },
    isSet(place, flag = '') {
      if (shape.kind !== 'flags' || !shape.names.includes(flag)) return undefined;
      const mask =
        names[values.findIndex(([name]) => name === flag)] ?? literal(1n << BigInt(shape.names.indexOf(flag)));
      return op('<>', op('&', place, mask), 0);
    },
  };
}

/** Neither language has 128 bits, so the value and each of its constants come in two halves. */
function widePart(shape: Counted, base: Codec, site: Site): Part {
  const range = rangeOf(shape);
  const upper: IntegerType = { kind: 'integer', bits: 64, signed: range.min < 0n };
  const halves = [
    { name: 'lower', type: { ...upper, signed: false }, of: (value: bigint) => BigInt.asUintN(64, value) },
    { name: 'upper', type: upper, of: (value: bigint) => value >> 64n },
  ];
  const sent = orderOf(base) === 'be' ? halves.toReversed() : halves;
  const constants = site.constants(
    namedValues(shape).flatMap(([name, value]) =>
      halves.map((half) => [[...wordsOf(name), half.name], operand(half.of(value))] as const),
    ),
  );
  const compare = (place: Expression, value: bigint): Expression =>
    call(upper.signed ? 'compare_i128' : 'compare_u128', place, value >> 64n, BigInt.asUintN(64, value));
  const [low, high] = encodable(shape);
  return {
    type: builtin(upper.signed ? 'i128' : 'u128'),
    note: noteOnInteger(shape, constants),
    least: 16,
    read: (place, from) =>
      sent.map(({ name, type }) => {
        const raw = getRaw(base, from, 8);
        return set(site.part(place, name), { kind: 'narrow', type, of: type.signed ? call('signed', raw, 64) : raw });
      }),
    write(place, to) {
      const puts = sent.map(({ name, type }) =>
        putRaw(base, to, { kind: 'widen', type, of: site.part(place, name) }, 8),
      );
      if (low === range.min && high === range.max) return puts;
      const within =
        low > high ? false : op('and', op('>=', compare(place, low), 0), op('<=', compare(place, high), 0));
      const special = shape.kind === 'scaled' ? [...shape.special.values()] : [];
      const test = op('or', within, ...special.map((value) => op('=', compare(place, value), 0)));
      return [to.require(test, `${site.label} is outside ${low} to ${high}.`), ...puts];
    },
    isSet(place, flag = '') {
      const bit = shape.kind === 'flags' ? shape.names.indexOf(flag) : -1;
      if (bit < 0) return undefined;
      return op('<>', op('&', site.part(place, bit < 64 ? 'lower' : 'upper'), hex(1n << BigInt(bit % 64), 64)), 0);
    },
  };
}
