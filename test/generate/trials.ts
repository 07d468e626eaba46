import { isDeepStrictEqual } from 'node:util';
import { refusalOf } from '@gattkit/core/codec/refusal.ts';
import { GattkitError } from '@gattkit/core/errors.ts';
import { diceOf } from '../support/random-simple-types.ts';

// What to try on a type, and what core makes of it.

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const EDGES = [0, 0, 1, 2, 0x07, 0x7f, 0x80, 0xc0, 0xd8, 0xdc, 0xed, 0xf4, 0xfe, 0xff];

function attempt(work) {
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof GattkitError) return { error };
    throw error;
  }
}

/** Sound messages, and the same cut, lengthened and damaged. Then their values, and the same with a part changed. */
export function trialsOf(codec, samples: Uint8Array[], seed: number) {
  const dice = diceOf(seed);
  const byte = () => (dice.below(3) ? dice.pick(EDGES) : dice.below(256));
  const noise = (length) => Array.from({ length }, byte);
  const damaged = samples.flatMap((sample) => {
    const [bytes, at] = [[...sample], () => dice.below(sample.length || 1)];
    const changed = (change, index = at()) => bytes.map((own, each) => (each === index ? change(own) & 255 : own));
    return [
      ...[bytes.slice(0, -1), bytes.slice(0, at()), [...bytes, byte()], [...bytes, ...bytes]],
      ...[bytes.toSpliced(at(), 1), bytes.toSpliced(at(), 0, byte())],
      ...Array.from({ length: 4 }, () => [changed(byte), changed((own) => own + 1), changed((own) => own - 1)]).flat(),
    ];
  });
  const random = Array.from({ length: samples.length > 0 ? 8 : 40 }, () => noise(codec.size ?? dice.below(12)));
  const messages = [...samples, ...[...damaged, ...random, [], noise(513)].map((bytes) => Uint8Array.from(bytes))];
  const values = messages.map((bytes) => attempt(() => codec.decode(bytes))).filter(({ error }) => !error);
  const sound = values.map(({ result }) => result);
  return { messages, values: [...sound, ...[...sound, ...sound.slice(0, 4)].map((value) => altered(value, dice))] };
}

function altered(value, dice) {
  if (typeof value === 'number')
    return dice.pick([value + 1, value - 1, value * 256, -value, 2 ** 24, 2 ** 48, 40, 1e20]);
  if (typeof value === 'bigint') return dice.pick([value + 1n, value - 1n, value << 8n]);
  if (value instanceof Uint8Array)
    return Uint8Array.from([...value, ...dice.pick([[0xaa], [0xc0, 0xd0, 13, 10], new Array(260).fill(1)])]);
  if (Array.isArray(value)) {
    if (typeof value[0] === 'string' || value.length === 0) return value;
    return dice.below(2) ? new Array(dice.pick([3, 256])).fill(value[0]) : value.with(0, altered(value[0], dice));
  }
  if (typeof value === 'string') {
    if (/^\d{4}-.*T/.test(value)) return value.replace(/\d\dT/, dice.pick(['29T', '30T', '31T', '32T']));
    return value + dice.pick(['\0', '\ud800', '😀', 'twelve bytes', 'x'.repeat(260)]);
  }
  const keys = Object.keys(value ?? {}).filter((key) => key !== 'type');
  if (keys.length === 0) return value;
  const key = dice.pick(keys);
  return { ...value, [key]: altered(value[key], dice) };
}

/** What a driver has to print for a value. */
export function encodingOf(codec, value): string {
  const { result } = attempt(() => codec.encode(value));
  return `0 ${result && result.length <= 512 ? hex(result) : 'refused'}`;
}

/** What is wrong with a driver's line for some bytes, if anything is. */
export function faultIn(line: string, codec, bytes: Uint8Array): string | undefined {
  if (bytes.length > 512) return line === '13 ' ? undefined : 'is too long for an attribute';
  const { result, error } = attempt(() => codec.decode(bytes));
  if (!error) {
    const expected = encodingOf(codec, result);
    // A medfloat and a NaN have several spellings, of which generated code keeps the one that it was given.
    const respelled =
      /^0 [\da-f]+$/.test(line) &&
      expected !== '0 refused' &&
      hasFloat(codec.shape) &&
      isDeepStrictEqual(attempt(() => codec.decode(Buffer.from(line.slice(2), 'hex'))).result, result);
    return line === expected || respelled ? undefined : `should give ${expected}`;
  }
  const refusal = refusalOf(codec, bytes);
  return line === `${refusal} ` ? undefined : `should give ${refusal} (${error.message})`;
}

function hasFloat(data): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return /float/.test(data.kind) || [...(data instanceof Map ? data.values() : Object.values(data))].some(hasFloat);
}
