// The leaves of the types in `random-types.ts`.

export interface Dice {
  below(limit: number): number;
  pick<Item>(items: readonly Item[]): Item;
}

export interface Sample {
  readonly value: unknown;
  readonly bytes: number[];
}

/** A type as a profile states it, and what a test must know of it without asking a codec. */
export interface Model {
  readonly tree: unknown;
  /** Whether it has one size, shows its end, or neither. */
  readonly end: 'fixed' | 'shown' | 'open';
  /** No sample has more bytes. */
  readonly most: number;
  readonly isUnion?: boolean | undefined;
  readonly sample: () => Sample;
}

/** A 64-bit linear congruential generator, of which only the high bits are used. */
export function diceOf(seed: number): Dice {
  let state = BigInt(seed) * 0x9e3779b97f4a7c15n;
  function below(limit: number): number {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 33n) % limit;
  }
  return { below, pick: (items) => items[below(items.length)] };
}

export function integerBytes(value: number | bigint, size: number, bigEndian = false): number[] {
  const bytes = Array.from({ length: size }, (_, index) =>
    Number(BigInt.asUintN(8, BigInt(value) >> BigInt(8 * index))),
  );
  return bigEndian ? bytes.reverse() : bytes;
}

function fixed(tree: unknown, size: number, sample: () => Sample): Model {
  return { tree, end: 'fixed', most: size, sample };
}

/** Values that are listed with their bytes. */
function listed(dice: Dice, tree: unknown, ...samples: [value: unknown, hex: string][]): Model {
  return fixed(tree, samples[0][1].length / 2, () => {
    const [value, hex] = dice.pick(samples);
    return { value, bytes: [...Buffer.from(hex, 'hex')] };
  });
}

function integer(dice: Dice): Model {
  const [size, signed] = [dice.pick([1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 16]), dice.below(2) === 1];
  const big = size > 1 && dice.below(2) === 1;
  return fixed(`${signed ? 'i' : 'u'}${size * 8}${big ? 'be' : ''}`, size, () => {
    const bytes = Array.from({ length: size }, () => dice.pick([0, 0x7f, 0x80, 0xff, dice.below(256)]));
    const raw = BigInt(`0x${Buffer.from(big ? bytes : bytes.toReversed()).toString('hex')}`);
    const value = signed ? BigInt.asIntN(size * 8, raw) : raw;
    return { value: size > 6 ? value : Number(value), bytes };
  });
}

function text(dice: Dice): Model {
  const tree = dice.pick(['utf8', 'utf8z', 'utf8[12]', 'utf16']);
  const end = tree === 'utf8z' ? 'shown' : tree === 'utf8[12]' ? 'fixed' : 'open';
  function sample(): Sample {
    const value = Array.from({ length: dice.below(4) }, () => dice.pick([...'ab é€",:=[}\'\\\n'])).join('');
    const bytes = [...Buffer.from(value, tree === 'utf16' ? 'utf16le' : 'utf8')];
    return { value, bytes: [...bytes, ...new Array({ shown: 1, fixed: 12 - bytes.length, open: 0 }[end]).fill(0)] };
  }
  return { tree, end, most: 12, sample };
}

function raw(dice: Dice): Model {
  const size = dice.pick([undefined, undefined, 3]);
  function sample(): Sample {
    const bytes = Array.from({ length: size ?? dice.below(6) }, () => dice.below(256));
    return { value: Uint8Array.from(bytes), bytes };
  }
  return size ? fixed(`bytes[${size}]`, size, sample) : { tree: 'bytes', end: 'open', most: 5, sample };
}

function packed(dice: Dice): Model {
  const widths = {
    on: 'bool',
    low: 3,
    delta: 'i5',
    mode: { enum: 'u2', values: { off: 0, eco: 1 } },
    volts: { scaled: 'i5', step: 0.5, unit: 'V' },
  };
  return fixed({ bitFields: 'u16be', widths }, 2, () => {
    const [on, low, delta, mode, halves] = [
      dice.below(2),
      dice.below(8),
      dice.below(32) - 16,
      dice.below(4),
      dice.below(32) - 16,
    ];
    return {
      value: { on: on === 1, low, delta, mode: ['off', 'eco'][mode] ?? mode, volts: halves / 2 },
      bytes: integerBytes(on | (low << 1) | ((delta & 31) << 4) | (mode << 9) | ((halves & 31) << 11), 2, true),
    };
  });
}

function other(dice: Dice): Model {
  return dice.pick([
    listed(dice, 'bool', [true, '01'], [false, '00']),
    listed(dice, 'f64be', [-2, 'c000000000000000'], [Infinity, '7ff0000000000000']),
    listed(dice, { type: 'f32', unit: 'kg', min: 0 }, [1.5, '0000c03f'], [0, '00000000']),
    listed(dice, { type: 'medfloat16', unit: 'kPa' }, [36.5, '6df1'], [NaN, 'ff07']),
    listed(dice, { type: 'u8', min: 1, max: 100, unit: '%' }, [1, '01'], [100, '64']),
    listed(dice, 'datetime', ['2024-02-29T23:59:59', 'e807021d173b3b']),
    listed(dice, 'uuidbe', ['00112233-4455-6677-8899-aabbccddeeff', '00112233445566778899aabbccddeeff']),
    listed(dice, { enum: 'i8', values: { back: -1, ahead: 1 } }, ['back', 'ff'], ['ahead', '01'], [5, '05']),
    listed(dice, { flags: 'u16', bits: { hot: 0, dry: 9 } }, [[], '0000'], [['hot', 'bit7', 'dry'], '8102']),
    listed(
      dice,
      { scaled: 'i16', step: '1/1024', special: { unknown: '0x8000' } },
      [-0.5, '00fe'],
      ['unknown', '0080'],
    ),
    listed(dice, { scaled: 'u8', step: 0.5, offset: -40, unit: '°C' }, [-40, '00'], [21.5, '7b']),
    listed(dice, { scaled: 'u8', step: '100/255' }, [50.196, '80'], [100, 'ff']),
  ]);
}

export function simpleModel(dice: Dice): Model {
  return dice.pick([integer, integer, text, raw, packed, other, other, other])(dice);
}
