import { readFileSync } from 'node:fs';
import { standardType } from '@gattkit/core/standard/types.ts';
import { uuid16 } from '@gattkit/core/att/uuid.ts';
import { parseProfile } from '@gattkit/core/profile/parse.ts';

// Types that chance would not come to, each with values as a user would type them. One of a fixed size needs none, as
// random bytes give it some.

const u128Bits = { a: 40, b: 'i30', on: 'bool', c: 48, d: 9 };
const tlv = { struct: { tag: 'u8', size: { lengthOf: 'data', as: 'u8' }, data: 'bytes' } };
const stopOrGo = { union: 'u8', cases: { stop: { tag: 0 }, go: { tag: 1, type: 'u16' } } };
const wide = { flags: 'u8', bits: { x: 0 } };
const checked = (algorithm, as) => [
  { struct: { sum: { checksumOf: 'data', with: algorithm, as }, data: 'bytes' } },
  'data=313233343536373839',
];

const catalogue = readFileSync(new URL('../../packages/core/src/codec/crc-catalogue.ts', import.meta.url), 'utf8');
export const CRC_NAMES = [...catalogue.matchAll(/^ +'(crc-\d+\/[^']+)': \[\d/gm)].map(([, name]) => name);

export const CORNERS: [tree: unknown, ...values: string[]][] = [
  ...['f32be', 'f64', 'medfloat32', 'medfloat16be', 'uuid', 'i128be', 'i24[2][3]', 'bytes[2][2]'].map((type) => [type]),
  ['utf8', 'a\u0080\u07ff\u0800\ud7ff\ue000\uffff😀\u{10ffff}'],
  ['utf16be', 'a😀\ufeff'],
  ['utf8[4]', '😀', 'a'],
  ['utf8[3][]', '["abc", ""]'],
  [
    'datetime',
    '0000-02-29T00:00:00',
    '1900-02-28T23:59:59',
    '2000-02-29T00:00:00',
    '1582-00-31T00:00:00',
    '9999-04-30T00:00:00',
  ],
  [{ type: 'f32', min: -0.1, max: 0.1 }, '0.1', '-0.1', 'nan'],
  [{ type: 'f32', min: '1e-50' }, '1e-45'],
  [{ type: 'f64be', min: '-1e300', max: 0.3 }, '0.3', '-1e300', 'nan'],
  [{ type: 'medfloat16', min: -1.5, max: '36.60000000001' }, '36.6', '-1.5', 'NRes'],
  [{ type: 'medfloat32', min: '0.00000100000000001' }, '0.000002', 'inf'],
  [{ type: 'i64', min: '-9223372036854775807', max: 5 }, '5'],
  [{ type: 'u64', min: '9223372036854775808' }, '9223372036854775808'],
  [{ type: 'u128', min: 3, max: '0x80000000000000000000000000000005' }, '3', '0x80000000000000000000000000000005'],
  [
    { scaled: 'i128be', step: 2, min: -10, max: 10, special: { far: '0x7f000000000000000000000000000000' } },
    '-10',
    'far',
  ],
  [{ scaled: 'u8', step: '100/255', min: 10, max: 50.196, special: { 'not known': 255 } }, '50.196', 'not known'],
  [{ scaled: 'i24', exponent: -1, offset: -40, min: -40.05, max: 0 }, '-40', '0'],
  [{ enum: 'i64', values: { least: '-9223372036854775808', most: '9223372036854775807' } }, 'least', 'most'],
  [{ enum: 'u128', values: { top: '0xffffffffffffffffffffffffffffffff' }, default: 'top' }, 'top'],
  [{ bitFields: 'u128', widths: u128Bits }],
  [{ bitFields: 'u128be', widths: u128Bits }],
  [{ bitFields: 'u64', widths: { a: { type: 'u20', min: 5, max: 900000 }, b: 'i44' } }],
  [
    {
      struct: {
        f: { flags: 'u128', bits: { x: 0, y: 127 } },
        a: { when: 'f.y', then: 'u8' },
        b: { unless: 'f.bit64', then: 'i8' },
      },
    },
    'f=y a=1 b=-1',
    'f=x|bit64',
  ],
  [
    { struct: { f: { flags: 'u64', bits: { y: 63 } }, a: { when: 'f.y', then: 'u24', else: 'u8' } } },
    'f=y a=70000',
    'f=none a=255',
  ],
  [
    {
      struct: {
        more: 'bool',
        extra: { when: 'more', then: { bitFields: 'u8', widths: { level: 7, on: 'bool' } } },
        a: { when: ['extra.level', 'extra.on'], then: 'utf8z', else: 'f32' },
        gap: { unless: 'extra.on', then: { padding: 2 } },
      },
    },
    '{more: true, extra: {level: 2, on: true}, a: "hi"}',
    '{more: false, a: 1.5}',
  ],
  [
    {
      struct: {
        on: 'bool',
        size: { lengthOf: 'a..b', as: 'u8', plus: -1 },
        a: 'utf8z',
        b: { when: 'on', then: 'utf8' },
      },
    },
    'on=true a=x b=yz',
    'on=false a=x',
  ],
  [{ struct: { size: { lengthOf: 'a', as: 'u8', plus: -2 }, a: 'bytes' } }, 'a=0102', `a=${'ab'.repeat(257)}`],
  [{ struct: { size: { lengthOf: 'a..b', as: 'u48be' }, a: 'u8', b: 'u16' } }],
  [
    { struct: { size: { lengthOf: 'a', as: 'u8' }, count: { countOf: 'a', as: 'u32' }, a: 'u16[]' } },
    '{a: [1, 2]}',
    '{a: []}',
  ],
  [{ struct: { a: 'i8[]', count: { countOf: 'a', as: 'u8' } } }, '{a: [1, 2]}', `{a: [${new Array(255).fill(1)}]}`],
  [
    {
      struct: {
        outer: { checksumOf: 'inner..a', with: 'xor', as: 'u8' },
        inner: { checksumOf: 'size..a', with: 'sum', as: 'u40be' },
        size: { lengthOf: 'outer..a', as: 'u24' },
        a: 'utf8',
      },
    },
    'a=hello',
  ],
  [
    { struct: { last: { countOf: 'a', as: 'u8', plus: -1 }, a: 'u8[]' } },
    '{a: [1]}',
    `{a: [${new Array(256).fill(1)}]}`,
  ],
  ...[
    { paddedTo: 3, type: wide },
    { terminated: wide, by: 'hex:ff' },
  ].map((f) => [{ struct: { f, a: { when: 'f.x', then: 'u16' } } }, 'f=x a=1', 'f=none']),
  [{ array: tlv }, '[{tag: 1, data: 0102}, {tag: 2, data: ff}]'],
  [{ array: stopOrGo }, '[stop, go:7]'],
  [{ struct: { a: { array: stopOrGo, count: 1 }, b: 'u16' } }, '{a: [stop], b: 515}'],
  [{ struct: { n: { countOf: 'a', as: 'u8' }, a: { array: stopOrGo }, b: 'u16' } }, '{a: [stop], b: 515}'],
  [{ struct: { n: { countOf: 'a', as: 'u16', plus: 1 }, a: { array: stopOrGo } } }, '{a: [stop]}'],
  [{ struct: { a: stopOrGo, b: 'u16' } }, '{a: go:1, b: 2}', '{a: 0x09:01 02, b: 2}'],
  [
    { paddedTo: 6, type: { struct: { body: stopOrGo, sum: { checksumOf: 'body', with: 'xor', as: 'u8' } } } },
    'stop',
    'go:5',
  ],
  [{ union: 'u48', cases: { far: { tag: '0xfedcba987654', type: 'bool' }, near: { tag: 1 } } }, 'far:true', 'near'],
  [{ union: 'u24be', cases: { magic: { tag: 1, type: { const: 'hex:00 ff' } } } }, 'magic'],
  [{ struct: { start: { const: 'utf8:AT' }, gap: { padding: 1 } } }, '{}'],
  [{ terminated: 'utf16', by: 'hex:00 00' }, 'AĀ'],
  [{ terminated: 'bytes', by: 'hex:aa aa' }, '01aa02'],
  [{ terminated: 'u16[]', by: 'hex:ff' }, '65280, 1'],
  [
    { oneOf: { even: 'u16[]', one: 'bool', odd: { struct: { a: 'u24', b: 'utf16' } } } },
    'even:[1]',
    'one:true',
    'odd:{a: 1, b: "x"}',
  ],
  ...CRC_NAMES.map((name) => checked(name, 'u32')),
  ...['xor', 'sum', 'negated-sum', 'inverted-sum'].map((name) => checked(name, 'u48be')),
  checked({ width: 5, poly: 5, init: 31, refin: true, xorout: 31 }, 'u8'),
  checked({ width: 12, poly: '0x80f', refout: true }, 'u16'),
];

const AWKWARD =
  `helper otherwise bitpacked int class type end begin Word word_ a-b a_b ab AB tag as count items unknown value out reader writer i
  length data size uuid uint8_t bool errno unix result default größe 温度 _ _1 t_odd_names then`.split(/\s+/);
const each = (make) => Object.fromEntries(AWKWARD.map((name, index) => [name, make(index)]));
const BREAKERS = ['*/ #error', '/* x', '} (* {$ERROR x} *)', "it's \\", '??/', '"; // `${x}`', 'size', 'Size'];
const cases = each((tag) => ({ tag, type: 'u8[]' }));

/** Keywords, names that clash once they are spelled, and text that would end a comment or a string. */
export const ODD_NAMES = {
  name: 'Odd names */ }',
  services: [
    {
      uuid: '6e400001-b5a3-f393-e0a9-e50e24dcca9e',
      characteristics: [
        { name: 'fields', type: { struct: each(() => 'u16') } },
        {
          name: 'fields-int',
          type: { struct: each(() => ({ struct: { size: { lengthOf: 'int', as: 'u8' }, int: 'utf8' } })) },
        },
        {
          name: 'cases',
          type: {
            union: 'u8',
            cases: { ...cases, type: undefined, bool: undefined, uuid: undefined, uint8_t: undefined },
          },
        },
        {
          name: 'mode',
          type: { enum: 'u8', values: Object.fromEntries([...BREAKERS, 'uuid'].map((name, at) => [name, at])) },
        },
        { name: 'gatt reader', type: { scaled: 'u8', unit: BREAKERS.join(' ') } },
        { name: 'gatt', type: { flags: 'u8', bits: { h: 0, 'bad-value': 1, 'invalid-length': 2 } } },
        { name: `2 'x' }${'é'.repeat(300)}`, type: 'bool' },
        { name: 'mode write', type: 'u8' },
        { name: 'Mode!', type: 'u8', writeType: 'u16', notifyType: 'u32', properties: ['read', 'write', 'notify'] },
        { name: 'untyped' },
        {},
        { uuid: 'battery-level' },
      ].map((own, index) => ({
        uuid: `ff${10 + index}`,
        description: `${BREAKERS.join('\n')}\u2028\r${'x'.repeat(1200)}\\`,
        ...own,
      })),
    },
  ],
};

/** The profile `Random`, with a characteristic of each type: `c0`, `c1` and so on. */
export function profileWith(trees: unknown[]) {
  const characteristics = trees.map((type, index) => ({
    name: `c${index}`,
    uuid: (0xf000 + index).toString(16),
    type,
  }));
  return parseProfile(JSON.stringify({ name: 'Random', services: [{ uuid: 'fff0', characteristics }] }));
}

const assigned = Array.from({ length: 0x300 }, (_, index) => uuid16(0x2a00 + index)).filter((uuid) =>
  standardType(uuid),
);

/** Every characteristic to which the standard gives a type. */
export const STANDARD = parseProfile(
  JSON.stringify({
    name: 'Standard',
    services: [{ uuid: 'fff0', characteristics: assigned.map((uuid) => ({ uuid })) }],
  }),
);
