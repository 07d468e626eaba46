import { crc32 } from 'node:zlib';
import type { Codec } from '@gattkit/core/codec/codec.ts';
import { parseProfile } from '@gattkit/core/profile/parse.ts';
import fc from 'fast-check';
import { diceOf, type Dice, integerBytes, type Model, type Sample, simpleModel } from './random-simple-types.ts';

// Random nested types, each with values and their bytes. The bytes are laid out here, by code that shares nothing
// with the codecs, so a round trip cannot hide a fault that encoding and decoding have in common.

export interface RandomType {
  /** The type on one line of a profile. */
  readonly text: string;
  /** A whole profile, `Random`, whose one characteristic `message` has the type. */
  readonly profile: string;
  readonly codec: Codec;
  readonly showsEnd: boolean;
  readonly samples: readonly { readonly value: unknown; readonly bytes: Uint8Array }[];
}

export interface RandomTypeOptions {
  /** Only types that show their end, as a stream needs. */
  readonly showsEnd?: boolean;
  readonly depth?: number;
  readonly samples?: number;
}

/** The same type for the same seed. No value is longer than an attribute. */
export function randomType(
  seed: number,
  { showsEnd = false, depth = 3, samples = 4 }: RandomTypeOptions = {},
): RandomType {
  const dice = diceOf(seed);
  const model = modelOf(dice, depth, showsEnd, 512);
  const text = JSON.stringify(model.tree);
  const profile = `name: Random\nservices:\n  - uuid: fff0\n    characteristics:\n      - name: message\n        uuid: fff1\n        properties: [read, write, notify]\n        type: ${text}\n`;
  const codec = parseProfile(profile).services[0].characteristics[0].type;
  const made = Array.from({ length: samples }, model.sample).map(({ value, bytes }) => ({
    value,
    bytes: Uint8Array.from(bytes),
  }));
  return Object.assign(
    { text, profile, codec, showsEnd: model.end !== 'open', samples: made },
    { [fc.toStringMethod]: () => `seed ${seed}: ${text}` },
  );
}

export function randomTypes(options?: RandomTypeOptions): fc.Arbitrary<RandomType> {
  return fc.noShrink(fc.noBias(fc.nat())).map((seed) => randomType(seed, options));
}

/** A type of at most `most` bytes, which shows its end if it is `closed`. */
function modelOf(dice: Dice, depth: number, closed: boolean, most = 120): Model {
  for (;;) {
    const make =
      depth === 0
        ? simpleModel
        : dice.pick([simpleModel, list, list, record, record, frame, frame, union, padded, ended, byLength]);
    const model = make(dice, depth - 1);
    if (model.most <= most && !(closed && model.end === 'open')) return model;
  }
}

function list(dice: Dice, depth: number, count = dice.pick([undefined, 1, 2])): Model {
  const element = modelOf(dice, depth, true, 30);
  return {
    tree: { array: element.tree, count: count || undefined },
    end: count ? element.end : 'open',
    most: element.most * (count || 3),
    sample() {
      const items = Array.from({ length: count || dice.below(4) }, element.sample);
      return { value: items.map(({ value }) => value), bytes: items.flatMap(({ bytes }) => bytes) };
    },
  };
}

/** Fields that flags bring and take away, and perhaps one with no end of its own before one of a fixed size. */
function record(dice: Dice, depth: number): Model {
  const [a, b, c] = [0, 0, 0].map(() => modelOf(dice, depth, true, 30));
  const rest = modelOf(dice, depth, false, 30);
  const struct = {
    has: { flags: 'u8', bits: { x: 0, y: 1 } },
    a: { when: ['has.x', 'has.y'], then: a.tree },
    gap: { padding: 1 },
    b: { unless: 'has.x', then: { when: 'has.y', then: b.tree, else: c.tree } },
    rest: rest.tree,
    last: 'u8',
  };
  return {
    tree: { struct },
    end: rest.end === 'open' ? 'open' : 'shown',
    most: 3 + a.most + b.most + c.most + rest.most,
    sample() {
      const [x, y, last] = [dice.below(2), dice.below(2), dice.below(256)];
      const [first, second, third] = [
        x && y ? a.sample() : undefined,
        x ? undefined : (y ? b : c).sample(),
        rest.sample(),
      ];
      const has = [...(x ? ['x'] : []), ...(y ? ['y'] : [])];
      return {
        value: { has, ...(first && { a: first.value }), ...(second && { b: second.value }), rest: third.value, last },
        bytes: [x + 2 * y, ...(first?.bytes ?? []), 0, ...(second?.bytes ?? []), ...third.bytes, last],
      };
    },
  };
}

function union(dice: Dice, depth: number): Model & { tagSize: number } {
  const [tag, tagSize] = dice.pick([
    ['u8', 1],
    ['u16be', 2],
  ] as const);
  const payloads = { stop: undefined, go: modelOf(dice, depth, false, 60), set: modelOf(dice, depth, true, 60) };
  const cases = Object.entries(payloads).map(([name, payload], index) => ({ name, payload, tag: 1 + 7 * index }));
  return {
    tree: {
      union: tag,
      cases: Object.fromEntries(cases.map(({ name, payload, tag }) => [name, { tag, type: payload?.tree }])),
    },
    end: payloads.go.end === 'open' ? 'open' : 'shown',
    most: tagSize + Math.max(payloads.go.most, payloads.set.most),
    isUnion: true,
    tagSize,
    sample() {
      const { name, payload, tag } = dice.pick(cases);
      const own = payload?.sample();
      return {
        value: { type: name, ...(own && { value: own.value }) },
        bytes: [...integerBytes(tag, tagSize, true), ...(own?.bytes ?? [])],
      };
    },
  };
}

const sum = (bytes: number[]): number => bytes.reduce((total, byte) => total + byte, 0);
const eightTimes = (start: number, step: (crc: number) => number): number =>
  Array.from({ length: 8 }).reduce(step, start);

const CHECKSUMS: { with: unknown; size: number; of: (bytes: number[]) => number }[] = [
  { with: 'xor', size: 1, of: (bytes) => bytes.reduce((total, byte) => total ^ byte, 0) },
  { with: 'sum', size: 1, of: sum },
  { with: 'negated-sum', size: 2, of: (bytes) => -sum(bytes) },
  { with: 'inverted-sum', size: 1, of: (bytes) => ~sum(bytes) },
  { with: 'crc-32', size: 4, of: (bytes) => crc32(Uint8Array.from(bytes)) },
  {
    with: 'crc-16/modbus',
    size: 2,
    of: (bytes) => bytes.reduce((crc, byte) => eightTimes(crc ^ byte, (c) => (c >> 1) ^ (c & 1 ? 0xa001 : 0)), 0xffff),
  },
  {
    with: { width: 8, poly: 0x31, init: 0xff },
    size: 1,
    of: (bytes) =>
      bytes.reduce((crc, byte) => eightTimes(crc ^ byte, (c) => ((c << 1) ^ (c & 0x80 ? 0x31 : 0)) & 0xff), 0xff),
  },
];

/** A constant, perhaps a tag, a length or a count, the body, and a checksum. */
function frame(dice: Dice, depth: number): Model {
  const style = dice.pick(['length', 'total', 'tag', 'count', 'trailer']);
  const tagged = style === 'tag' ? union(dice, depth) : undefined;
  const body = tagged ?? (style === 'count' ? list(dice, depth, 0) : modelOf(dice, depth, false));
  const [check, plus, big] = [dice.pick(CHECKSUMS), dice.below(3), dice.below(2) === 1];
  const as = (size: number): string => `u${size * 8}${big && size > 1 ? 'be' : ''}`;
  const sizeSize = 1 + dice.below(2);
  const size =
    style === 'count'
      ? { countOf: 'body', as: as(sizeSize), plus }
      : { lengthOf: style === 'total' ? 'start..check' : 'body', as: as(sizeSize), plus };
  const struct = {
    start: { const: 'hex:aa 55' },
    ...(tagged && { op: { tagOf: 'body' } }),
    ...(style === 'trailer' ? { body: body.tree, size } : { size, body: body.tree }),
    check: { checksumOf: style === 'trailer' ? 'start..size' : 'start..body', with: check.with, as: as(check.size) },
  };
  return {
    tree: { struct },
    end: style === 'trailer' || body.end === 'fixed' ? body.end : 'shown',
    most: 2 + sizeSize + body.most + check.size,
    isUnion: body.isUnion,
    sample() {
      const { value, bytes } = body.sample();
      const [tag, payload] = [bytes.slice(0, tagged?.tagSize ?? 0), bytes.slice(tagged?.tagSize ?? 0)];
      const length = payload.length + plus + (style === 'total' ? 2 + sizeSize + check.size : 0);
      const stated = integerBytes(style === 'count' ? (value as unknown[]).length + plus : length, sizeSize, big);
      const covered = [
        0xaa,
        0x55,
        ...tag,
        ...(style === 'trailer' ? [...payload, ...stated] : [...stated, ...payload]),
      ];
      return {
        value: body.isUnion ? value : { body: value },
        bytes: [...covered, ...integerBytes(check.of(covered), check.size, big)],
      };
    },
  };
}

function wrapped(inner: Model, own: Pick<Model, 'tree' | 'end' | 'most'>, after: (bytes: number[]) => number[]): Model {
  const sample = (): Sample => {
    const { value, bytes } = inner.sample();
    return { value, bytes: [...bytes, ...after(bytes)] };
  };
  return { ...own, isUnion: inner.isUnion, sample };
}

function padded(dice: Dice, depth: number): Model {
  const inner = modelOf(dice, depth, true);
  const size = inner.most + dice.below(3);
  return wrapped(inner, { tree: { paddedTo: size, type: inner.tree }, end: 'fixed', most: size }, ({ length }) =>
    new Array(size - length).fill(0),
  );
}

/** Its ending is one that chance will not put in a value, and that differs from any ending inside it. */
function ended(dice: Dice, depth: number): Model {
  const inner = modelOf(dice, depth, false);
  const ending = [0xc0, 0xd0 + depth, 0x0d, 0x0a];
  const tree = { terminated: inner.tree, by: `hex:${Buffer.from(ending).toString('hex')}` };
  return wrapped(inner, { tree, end: 'shown', most: inner.most + ending.length }, () => ending);
}

function byLength(dice: Dice, depth: number): Model {
  const short = padded(dice, depth);
  const choices = {
    short,
    long: wrapped(
      short,
      { tree: { paddedTo: short.most + 1, type: short.tree }, end: 'fixed', most: short.most + 1 },
      () => [0],
    ),
  };
  return {
    tree: { oneOf: { short: short.tree, long: choices.long.tree } },
    end: 'open',
    most: choices.long.most,
    sample() {
      const type = dice.pick(['short', 'long'] as const);
      const { value, bytes } = choices[type].sample();
      return { value: { type, value }, bytes };
    },
  };
}
