import { concatBytes } from '../bytes/bytes.ts';
import { DecodeError, inField } from '../errors.ts';
import { takeItems } from './array.ts';
import type { Codec, Supply, Taken } from './codec.ts';
import { codecOfField } from './parts.ts';
import type { End, PlannedField, Rule, StructPlan } from './plan.ts';
import { compute, describeRule, formatComputed } from './rule.ts';
import { take } from './take.ts';
import { holdsValue } from './traits.ts';

/** Reads one struct off the front of some bytes. A computed field is checked as soon as all that it covers is read. */
export class StructReader {
  readonly #values: Record<string, unknown> = {};
  /** The bytes of each field so far. */
  readonly #parts: Uint8Array[] = [];
  #offset = 0;
  /**
   * A length or a count that leaves bytes over. If the message is sound up to there, they are a stale tail. If not,
   * this is the likelier cause than whatever was then read from the wrong place.
   */
  #suspect: DecodeError | undefined;

  constructor(
    private readonly plan: StructPlan,
    private readonly bytes: Uint8Array,
    private readonly supply: Supply,
  ) {}

  read(): Taken {
    const { fields, bare } = this.plan;
    try {
      for (const field of fields) {
        this.#readField(field);
        this.#checkComputed();
      }
    } catch (error) {
      throw error instanceof DecodeError ? (this.#suspect ?? error) : error;
    }
    return { value: bare ? this.#values[bare.name] : this.#values, length: this.#offset };
  }

  #readField(field: PlannedField): void {
    const codec = codecOfField(field, this.#values);
    const { value, length } = codec ? this.#take(field, codec) : { value: undefined, length: 0 };
    if (codec && holdsValue(codec)) this.#values[field.name] = value;
    this.#parts.push(this.bytes.subarray(this.#offset, this.#offset + length));
    this.#offset += length;
  }

  #take(field: PlannedField, codec: Codec): Taken {
    const { end, tail, rule } = field;
    const rest = this.bytes.subarray(this.#offset);
    if (codec.size !== undefined)
      return this.#takeFrom(field, rule?.as ?? codec, rest, { ...this.supply, alone: false });

    // The most that the field can have. Where it is `alone` in that, it should have all of it.
    const alone = this.supply.alone && tail !== undefined;
    const room = alone ? rest.subarray(0, Math.max(0, rest.length - tail)) : rest;
    const supply = { ...this.supply, alone };
    if (end.by === 'count') return this.#takeCounted(field, end.field, room, supply);
    if (end.by !== 'length') return this.#takeFrom(field, codec, room, supply);
    const size = this.#statedSize(end, room, supply);
    return this.#takeFrom(field, codec, rest.subarray(0, size), { alone: true, growing: size > rest.length });
  }

  /** A union whose tag stands apart gets it back in front. */
  #takeFrom(field: PlannedField, codec: Codec, bytes: Uint8Array, supply: Supply): Taken {
    const tag = this.#parts[field.tagField ?? -1];
    const work = (): Taken => take(codec, tag ? concatBytes([tag, bytes]) : bytes, supply);
    const { value, length } = field === this.plan.bare ? work() : inField(field.name, work);
    return { value, length: length - (tag?.length ?? 0) };
  }

  /** The size that a length leaves for the field at hand, after the others that it covers. */
  #statedSize({ field, after }: End & { by: 'length' }, room: Uint8Array, supply: Supply): number {
    const rule = this.#rule(field) as Rule & { kind: 'lengthOf' };
    const others = compute(rule, this.#parts, this.#values) + after;
    const size = this.#stated(field) - others;
    const exact = isExact(supply);
    const fitting = others + room.length;
    if (size < 0) throw exact ? this.#wrong(field, fitting) : this.#wrong(field, others, { bound: 'at least ' });
    if (size > room.length && !supply.growing)
      throw this.#wrong(field, fitting, { bound: exact ? '' : 'at most ', ranOut: true });
    if (size < room.length && exact) this.#suspect ??= this.#wrong(field, fitting);
    return size;
  }

  #takeCounted({ name, codec }: PlannedField, counter: number, room: Uint8Array, supply: Supply): Taken {
    const { element } = codec.shape as { element: Codec };
    const { plus } = this.#rule(counter) as Rule & { kind: 'countOf' };
    const count = this.#stated(counter) - plus;
    if (count < 0) throw this.#wrong(counter, plus, { bound: 'at least ' });
    const fitting = room.length / (element.size ?? NaN);
    if (isExact(supply) && Number.isInteger(fitting) && fitting > count)
      this.#suspect ??= this.#wrong(counter, fitting + plus);
    return inField(name, () => takeItems(element, room, supply, count));
  }

  #checkComputed(): void {
    const latest = this.#parts.length - 1;
    for (const index of this.plan.fillOrder) {
      const rule = this.#rule(index);
      if (rule.kind === 'tagOf' || Math.max(index, rule.last) !== latest) continue;
      const expected = compute(rule, this.#parts, this.#values);
      const stated = this.#stated(index);
      if (stated !== expected)
        throw this.#wrong(index, expected, { ranOut: rule.kind === 'countOf' && stated > expected });
    }
  }

  #rule(index: number): Rule {
    return this.plan.fields[index]?.rule as Rule;
  }

  /** The number that a computed field holds. */
  #stated(index: number): number {
    return this.#rule(index).as.decode(this.#parts[index] as Uint8Array);
  }

  #wrong(index: number, expected: number, { bound = '', ranOut = false } = {}): DecodeError {
    const { name } = this.plan.fields[index] as PlannedField;
    const [rule, actual] = [this.#rule(index), this.#stated(index)];
    return new DecodeError(
      `Expected ${bound}${formatComputed(rule, expected)}, the ${describeRule(rule)}, but got ${formatComputed(rule, actual)}.` +
        (ranOut ? ' The message may be cut short.' : ''),
      [name],
    );
  }
}

/** Whether the bytes should all be used up. */
function isExact({ alone, growing, padded }: Supply): boolean {
  return alone && !growing && !padded;
}
