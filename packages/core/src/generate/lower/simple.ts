import type { Codec } from '../../codec/codec.ts';
import { countSteps, type Decimal, decimalToNumber, times } from '../../codec/decimal.ts';
import { describeLimits } from '../../codec/quantity.ts';
import type { Measure } from '../../codec/shape.ts';
import type { Builtin, Expression, Step, Type } from '../program.ts';
import { builtin, call, not, op, operand, run, set, words } from './build.ts';
import { measureNote } from './counts.ts';
import { getRaw, orderOf, putRaw } from './integers.ts';
import type { Cursor, Part, Site } from './part.ts';

// The simple types that are no integer. Most are one call of the runtime each way.

const LARGEST = { 32: 3.4028234663852886e38, 64: Number.MAX_VALUE };

/** How many bytes a part that does not show its end may take. */
export function rest(from: Cursor): Expression {
  return call('left', from.self, from.tail ?? 0);
}

export function boolPart(site: Site): Part {
  return {
    ...viaRuntime('bool', 'bool', 1, [words(site.label)], []),
    isSet: (place, flag) => (flag === undefined ? place : undefined),
  };
}

export function datetimePart(site: Site): Part {
  return viaRuntime('datetime', 'datetime', 7, [words(site.label)]);
}

export function uuidPart(codec: Codec): Part {
  return viaRuntime('uuid', 'uuid', 16, [operand(orderOf(codec) === 'be')]);
}

export function bytesPart({ size }: Codec): Part {
  if (size === undefined) return takingAll('bytes');
  const element: Type = { kind: 'integer', bits: 8, signed: false };
  return inPlace({ kind: 'array', element, count: size }, 'fixed_bytes', size);
}

export function textPart(codec: Codec, site: Site): Part {
  const label = words(site.label);
  if (codec.size !== undefined) {
    const note = `at most ${codec.size} bytes as UTF-8`;
    return { ...inPlace({ kind: 'shortText', size: codec.size }, 'fixed_utf8', codec.size, label), note };
  }
  if (codec.name === 'utf8z') return viaRuntime('utf8', 'utf8z', 1, [label]);
  if (codec.name === 'utf8') return takingAll('utf8', label);
  const note = `sent as UTF-16${orderOf(codec).toUpperCase()}`;
  return { ...takingAll('utf16', operand(orderOf(codec) === 'be'), label), note };
}

export function floatPart(codec: Codec, shape: Measure & { bits: 32 | 64 }, site: Site): Part {
  const { bits } = shape;
  const name = `f${bits}` as const;
  const nearest = (limit: Decimal): Expression => {
    const value = Math.max(-LARGEST[bits], Math.min(decimalToNumber(limit), LARGEST[bits]));
    // A compiler warns of a constant that it has to round to zero.
    return { kind: 'float', bits, value: bits === 32 && Math.fround(value) === 0 ? 0 : value };
  };
  return {
    type: builtin(name),
    note: measureNote(shape),
    least: bits / 8,
    read: (place, from) => [set(place, call(`${name}_from_bits`, getRaw(codec, from)))],
    write: (place, to) => [
      ...limitChecks(shape, site, to, {
        min: (limit) => not(call(`${name}_below`, place, nearest(limit))),
        max: (limit) => not(call(`${name}_below`, nearest(limit), place)),
      }),
      putRaw(codec, to, call(`${name}_to_bits`, place)),
    ],
  };
}

export function medfloatPart(codec: Codec, shape: Measure & { bits: 16 | 32 }, site: Site): Part {
  const { bits } = shape;
  const compare = (place: Expression, { digits, exponent }: Decimal): Expression =>
    call('compare_medfloat', place, bits, digits, exponent);
  return {
    type: builtin('medfloat'),
    note: [`medfloat${bits}`, measureNote(shape)].filter(Boolean).join(', '),
    least: bits / 8,
    read: (place, from) => [set(place, call('medfloat_from_bits', getRaw(codec, from), bits))],
    write: (place, to) => [
      ...limitChecks(shape, site, to, {
        min: (limit) => op('>=', compare(place, times(roundedDown(times(limit, -1n)), -1n)), 0),
        max: (limit) => op('<=', compare(place, roundedDown(limit)), 0),
      }),
      putRaw(codec, to, call('medfloat_to_bits', to.self, place, bits, words(site.label))),
    ],
  };
}

/** To nine digits. No medfloat has as many, so none lies between the two. */
function roundedDown(limit: Decimal): Decimal {
  const exponent = limit.exponent + Math.max(0, String(limit.digits).replace('-', '').length - 9);
  return { digits: countSteps(limit, { digits: 1n, exponent }).steps, exponent };
}

function limitChecks(
  measure: Measure,
  site: Site,
  to: Cursor,
  tests: Record<'min' | 'max', (limit: Decimal) => Expression>,
): Step[] {
  const { min, max } = measure.limits ?? {};
  const all = [min ? [tests.min(min)] : [], max ? [tests.max(max)] : []].flat();
  return all.length === 0 ? [] : [to.require(op('and', ...all), `${site.label} has to be ${describeLimits(measure)}.`)];
}

function viaRuntime(type: Builtin, helper: string, least: number, getArgs: Expression[], putArgs = getArgs): Part {
  return {
    type: builtin(type),
    least,
    read: (place, from) => [set(place, call(`get_${helper}`, from.self, ...getArgs))],
    write: (place, to) => [run(`put_${helper}`, to.self, place, ...putArgs)],
  };
}

function takingAll(type: Builtin, ...args: Expression[]): Part {
  return {
    ...viaRuntime(type, type, 0, args),
    read: (place, from) => [set(place, call(`get_${type}`, from.self, rest(from), ...args))],
  };
}

/** C cannot return an array, so the runtime fills it. */
function inPlace(type: Type, helper: string, size: number, ...args: Expression[]): Part {
  return {
    type,
    least: size,
    read: (place, from) => [run(`get_${helper}`, from.self, place, size, ...args)],
    write: (place, to) => [run(`put_${helper}`, to.self, place, size, ...args)],
  };
}
