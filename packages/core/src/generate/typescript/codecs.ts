import type { Checksum } from '../../codec/checksum.ts';
import type { Codec } from '../../codec/codec.ts';
import { type Decimal, formatDecimal } from '../../codec/decimal.ts';
import { isNamedFlag } from '../../codec/flags.ts';
import { formatStep } from '../../codec/line.ts';
import type { Condition, Rule } from '../../codec/plan.ts';
import type { BitField, Measure, ScaledShape, SimpleShape } from '../../codec/shape.ts';
import { call, type Code, list, object, quoted } from './syntax.ts';

type Options = Readonly<Record<string, Code | undefined>>;

/** Writes the calls that build a codec, and keeps a list of what they need from `gattkit`. */
export class CodecWriter {
  readonly imports = new Set<string>();

  codec(codec: Codec): Code {
    const { shape, size } = codec;
    switch (shape.kind) {
      case 'struct': {
        const fields = shape.fields.map(({ name, codec: own, condition, rule }) => {
          return [name, rule ? this.#rule(rule) : this.#branch(condition ?? own)] as const;
        });
        return this.#call('struct', object(fields));
      }
      case 'bitFields': {
        const fields = shape.fields.map((field) => [field.name, this.#bitField(field)] as const);
        return this.#call('bitFields', this.codec(shape.base), object(fields));
      }
      case 'array':
        return this.#call('array', this.codec(shape.element), ...options({ count: shape.count?.toString() }));
      case 'oneOf':
        return this.#call('oneOf', object(Array.from(shape.choices, ([name, type]) => [name, this.codec(type)])));
      case 'union': {
        const cases = Array.from(shape.choices, ([name, payload]) => {
          const type = payload.size === 0 ? undefined : this.codec(payload);
          return [name, object(Object.entries({ tag: hex(shape.tags.get(name) ?? 0), type }))] as const;
        });
        return this.#call('union', this.codec(shape.tag), object(cases));
      }
      case 'paddedTo':
        return this.#call('paddedTo', String(size), this.codec(shape.type));
      case 'terminated':
        return this.#call('terminated', this.codec(shape.type), byteList(shape.ending));
      case 'padding':
        return this.#call('padding', String(size));
      case 'const':
        return this.#call('constant', byteList(shape.bytes));
      case 'computed':
        throw new TypeError('A computed field is written from its rule.');
      case 'string':
      case 'bytes':
        if (size === undefined) return this.#use(codec.name);
        return this.#call(shape.kind === 'bytes' ? 'fixedBytes' : 'fixedUtf8', String(size));
      default:
        return this.#simple(shape, this.#use('base' in shape ? shape.base.name : codec.name));
    }
  }

  /** `held` is the type itself, or the integer that it is held in. */
  #simple(shape: SimpleShape, held: Code): Code {
    switch (shape.kind) {
      case 'enum':
        return this.#call('enumeration', held, integers(shape.values), ...options({ default: text(shape.default) }));
      case 'flags': {
        const bits = shape.names.map((name, bit) => [name, isNamedFlag(name) ? String(bit) : undefined] as const);
        return this.#call('flags', held, object(bits));
      }
      case 'scaled':
        return this.#call('scaled', held, object(Object.entries({ ...scaleOf(shape), ...measureOf(shape) })));
      case 'integer':
      case 'float':
      case 'medfloat':
        return (shape.unit ?? shape.limits) ? this.#call('quantity', held, ...options(measureOf(shape))) : held;
      default:
        return held;
    }
  }

  #bitField({ codec: { shape }, width, signed }: BitField): Code {
    if (shape.kind === 'bool') return this.#use('bool');
    if (shape.kind === 'integer' && !signed && !shape.unit && !shape.limits) return String(width);
    return this.#simple(shape as SimpleShape, `${this.#use(signed ? 'signedBits' : 'bits')}(${width})`);
  }

  #branch(branch: Codec | Condition): Code {
    if (!('flags' in branch)) return this.codec(branch);
    const paths = branch.flags.map(({ path }) => quoted(path));
    const types = [branch.then, branch.otherwise ?? []].flat().map((inner) => this.#branch(inner));
    return this.#call(branch.set ? 'when' : 'unless', paths.length > 1 ? list(paths) : paths.join(), ...types);
  }

  #rule(rule: Rule): Code {
    return this.#call(
      rule.kind,
      quoted(rule.of),
      ...(rule.kind === 'checksumOf' ? [algorithm(rule.with)] : []),
      ...(rule.kind === 'tagOf' ? [] : [this.codec(rule.as)]),
      ...options({ plus: 'plus' in rule && rule.plus !== 0 ? String(rule.plus) : undefined }),
    );
  }

  #call(name: string, ...args: Code[]): Code {
    return call(this.#use(name), args);
  }

  #use(name: string): string {
    this.imports.add(name);
    return name;
  }
}

export function byteList(bytes: Uint8Array): Code {
  return list(Array.from(bytes, hex));
}

/** A last argument, if anything is set. */
function options(given: Options): Code[] {
  return [object(Object.entries(given))].filter((code) => code !== '{}');
}

/** Only an exponent, and no step, gives a value that is always a `number`. */
function scaleOf(shape: ScaledShape): Options {
  const step = formatStep(shape);
  const isPower = /^(0\.0*1|10*)$/.test(step);
  return {
    exponent: isPower && step !== '1' ? String(Math.round(Math.log10(Number(step)))) : undefined,
    step: isPower ? undefined : exact(step),
    offset: shape.offset.digits === 0n ? undefined : decimal(shape.offset),
    special: shape.special.size === 0 ? undefined : integers(shape.special),
  };
}

function measureOf({ unit, limits }: Measure): Options {
  return { unit: text(unit), min: decimal(limits?.min), max: decimal(limits?.max) };
}

function algorithm(checksum: Checksum): Code {
  if (typeof checksum === 'string') return quoted(checksum);
  if (checksum.name !== undefined) return quoted(checksum.name);
  const { width, poly, init, refin, refout, xorout } = checksum;
  const numbers = { width: `${width}`, poly: hex(poly), init: hex(init), xorout: hex(xorout) };
  return object(Object.entries({ ...numbers, refin: `${refin}`, refout: `${refout}` }));
}

function integers(values: ReadonlyMap<string, bigint>): Code {
  return object(
    Array.from(values, ([name, value]) => [name, `${value}${Number.isSafeInteger(Number(value)) ? '' : 'n'}`]),
  );
}

const hex = (number: number): string => `0x${number.toString(16).padStart(2, '0')}`;
const text = (given: string | undefined): string | undefined => given && quoted(given);
const decimal = (given: Decimal | undefined): string | undefined => given && exact(formatDecimal(given));

/** A number if one can hold it, and else text. */
const exact = (number: string): string => (String(Number(number)) === number ? number : quoted(number));
