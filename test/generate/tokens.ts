import { isSet } from '@gattkit/core/codec/condition.ts';
import { tryParseDecimal } from '@gattkit/core/codec/decimal.ts';
import { countAt } from '@gattkit/core/codec/line.ts';
import { medfloat16, medfloat32 } from '@gattkit/core/codec/medfloat.ts';
import { codecsOf, holdsValue } from '@gattkit/core/codec/traits.ts';

// A value as the integers from which a driver fills in the generated type, member by member. So an encoder is judged
// apart from its decoder.

/** The generated type has no way to hold this value, so it cannot be got wrong. */
export class Unholdable extends Error {}

/** `type` is what was declared for `codec`. */
export function tokensOf(codec, type, value, language: 'c' | 'pascal'): (number | bigint)[] {
  const inner = (own, ownType, ownValue) => tokensOf(own, ownType, ownValue, language);
  const { shape } = codec;
  if (type.kind === 'alias') return inner(codec, type.type, value);
  switch (shape.kind) {
    case 'paddedTo':
    case 'terminated':
      return inner(shape.type, type, value);
    case 'struct':
    case 'bitFields': {
      if (shape.bare) return inner(shape.bare.codec, type, value);
      const members = [...type.members];
      return shape.fields.flatMap((field) => {
        if (!holdsValue(field.codec)) return [];
        const codecs = codecsOf(field);
        const chosen = chosenOf(field.condition ?? field.codec, value);
        const isShared = codecs.length > 1 && !/if|unless/i.test(members[0].name.slice(field.name.length));
        return (isShared ? [codecs[chosen]] : codecs).flatMap((own, index) => {
          const member = members.shift();
          const given = value[field.name];
          if (chosen >= 0 && given === undefined) throw new Unholdable();
          if (chosen < 0 && given !== undefined) throw new Unholdable();
          return own && (isShared || index === chosen) ? [1, ...inner(own, member.type, given)] : [0];
        });
      });
    }
    case 'union':
    case 'oneOf': {
      const valued = [...shape.choices].filter(([, own]) => holdsValue(own)).map(([name]) => name);
      if (typeof value.type === 'number') {
        if ([...shape.tags.values()].includes(value.type)) throw new Unholdable();
        return [1, ...integer(type.members[0].type, value.type), valued.length, value.value.length, ...value.value];
      }
      const index = valued.indexOf(value.type);
      const tag = shape.tags?.get(value.type) ?? [...shape.choices.keys()].indexOf(value.type) + 1;
      return [
        1,
        tag,
        index,
        ...(index < 0 ? [] : inner(shape.choices.get(value.type), type.cases[index].type, value.value)),
      ];
    }
    case 'array':
      if (value.length !== (shape.count ?? value.length)) throw new Unholdable();
      return [
        ...(shape.count ? [] : [value.length]),
        ...value
          .slice(0, Number(type.capacity?.value.value ?? Infinity))
          .flatMap((item) => inner(shape.element, type.element, item)),
      ];
    case 'bytes':
      if (value.length !== (codec.size ?? value.length)) throw new Unholdable();
      return codec.size ? [...value] : [value.length, ...value];
    case 'string':
      return text(codec, value, language);
    default:
      return simple(codec, type, value);
  }
}

function simple({ shape }, type, value) {
  switch (shape.kind) {
    case 'bool':
      return [Number(value)];
    case 'integer':
      return integer(type, value);
    case 'enum':
      if (typeof value === 'string' && !shape.values.has(value)) throw new Unholdable();
      return integer(type, shape.values.get(value) ?? value);
    case 'flags':
      return integer(
        type,
        value.reduce((mask, name) => mask | (1n << BigInt(shape.names.indexOf(name))), 0n),
      );
    case 'scaled': {
      if (shape.special.has(value)) return integer(type, shape.special.get(value));
      const decimal = tryParseDecimal(String(value));
      const count = decimal && countAt(shape, decimal);
      if (!count?.exact || [...shape.special.values()].includes(count.steps)) throw new Unholdable();
      return integer(type, count.steps);
    }
    case 'float':
      if (shape.bits === 64) return [new BigInt64Array(Float64Array.of(value).buffer)[0]];
      if (!Object.is(Math.fround(value), value)) throw new Unholdable();
      return [new Uint32Array(Float32Array.of(value).buffer)[0]];
    case 'medfloat':
      return medfloat(shape.bits, value);
    case 'uuid':
      if (value.length !== 36) throw new Unholdable();
      return [...Buffer.from(value.replaceAll('-', ''), 'hex')];
    default:
      return value.match(/\d+/g).map(Number);
  }
}

function integer(type, value) {
  if (typeof value === 'number' && !Number.isSafeInteger(value)) throw new Unholdable();
  const [bits, signed] = type.kind === 'integer' ? [type.bits, type.signed] : [128, type.name === 'i128'];
  const whole = BigInt(value);
  if ((signed ? BigInt.asIntN : BigInt.asUintN)(bits, whole) !== whole) throw new Unholdable();
  return (bits === 128 ? [whole, whole >> 64n] : [whole]).map((half) => BigInt.asIntN(64, half));
}

function medfloat(bits, value) {
  if (typeof value === 'string' && !['NRes', 'reserved'].includes(value)) throw new Unholdable();
  const plain = bits === 16 ? medfloat16 : medfloat32;
  // Past any exponent that a medfloat16 has.
  if (bits === 16 && value === 1e20) return [1, 20];
  if (Math.abs(value) > (bits === 16 ? 2e10 : 8e133) && Number.isFinite(value)) throw new Unholdable();
  const bytes = Buffer.from(plain.encode(value));
  if (!Object.is(plain.decode(bytes), value)) throw new Unholdable();
  const [raw, split] = [BigInt(bytes.readUIntLE(0, bits / 8)), bits * 0.75];
  return [BigInt.asIntN(split, raw), BigInt.asIntN(bits - split, raw >> BigInt(split))];
}

function text({ name, size }, value, language) {
  const units = Array.from({ length: value.length }, (_, index) => value.charCodeAt(index));
  if (language === 'pascal') return [units.length, ...units];
  if (name.startsWith('utf16')) {
    return [
      2 * units.length,
      ...units.flatMap((unit) => (name === 'utf16' ? [unit & 255, unit >> 8] : [unit >> 8, unit & 255])),
    ];
  }
  const bytes = [...value].flatMap((character) =>
    character.isWellFormed() ? [...Buffer.from(character)] : [0xed, 0xa0, 0x80],
  );
  if (size !== undefined && (bytes.length > size + 1 || bytes.includes(0))) throw new Unholdable();
  return [bytes.length, ...bytes];
}

/** Which of a field's types its flags choose, counted as `codecsOf` lists them. Less than 0 for none. */
function chosenOf(branch, siblings): number {
  if (branch === undefined) return -Infinity;
  if (!('flags' in branch)) return 0;
  if (branch.flags.every((flag) => isSet(flag, siblings) === branch.set)) return chosenOf(branch.then, siblings);
  const passed = 'flags' in branch.then ? codecsOf({ condition: branch.then }).length : 1;
  return passed + chosenOf(branch.otherwise, siblings);
}
