// Generated profiles. Each has the device `Rig`, whose characteristic `command` takes a u32.

const list = (length, make) => Array.from({ length }, (_, index) => make(index));
const uuid = (service, index) =>
  `${(index + 1).toString(16).padStart(8, '0')}-${service.toString(16).padStart(4, '0')}-4c1d-9b5e-7a3f2c8d6e01`;

/** What follows a characteristic's name and UUID, as people write it. */
const KINDS = [
  (n) => `description: The flow through valve ${n}, as last measured.
properties: [read, notify]
type: u16
value: 120 # at rest`,
  (n) => `properties: [read, write]
type: { enum: u8, values: { off: 0, eco: 1, boost: 2, service${n}: 0x7f } }
value: eco`,
  (n) => `description: 'Sensor ${n}: sent ten times a second.'
properties: [read, notify]
type:
  struct:
    pressure: { scaled: u16, exponent: -2, unit: bar }
    temperature: { scaled: i16, step: 0.1, unit: °C, special: { unknown: 0x8000 } }
    # Since firmware 2.1.
    uptime${n}: { type: u32, unit: s }
    alarms: { flags: u8, bits: { dry: 0, blocked: 1 } }`,
  (n) => `properties: [read]
type: utf8
value: Unit ${n}`,
  (n) => `description: >
  Which faults unit ${n} has seen since it started.
  Writing a flag clears it.
properties: [read, write, indicate]
type:
  flags: u16
  bits:
    overheat: 0
    dryRun: 1
    lowBattery: 2
    fault${n}: 8`,
  (n) => `properties: [read, write]
type: { type: u16, unit: rpm, min: 0, max: ${3000 + n} }`,
  (n) => `description: The control point. See section ${n} of the protocol.
properties: [write]
type:
  union: u8
  cases:
    stop: { tag: 0x01 }
    start: { tag: 0x02, type: u16 }
    dose${n}:
      tag: 0x03
      type: { struct: { volume: u32, rate: u16 } }`,
  () => `properties: [write, writeWithoutResponse]
type: [u32, u64] # older firmware takes the short form`,
  (n) => `properties: [write, notify]
framing: stream
type:
  struct:
    start: { const: 'hex:aa 55' }
    code: { tagOf: body }
    length: { lengthOf: body, as: u8 }
    body:
      union: u8
      cases:
        status: { tag: 1 }
        heat${n}: { tag: 2, type: { scaled: u16be, step: 0.1, unit: °C, max: 1300 } }
    crc: { checksumOf: code..body, with: crc-16/modbus, as: u16 }`,
  (n) => `description: Calibration offset ${n}.
type: f32`,
];

const HEAD = `# A test rig.
name: Rig
services:
  - name: control
    uuid: fff0
    characteristics:
      - { name: command, uuid: fff1, properties: [write], type: u32 }
`;

const service = (index) => `  - name: unit${index}\n    uuid: ${uuid(index, -1)}\n    characteristics:\n`;

/** `count` characteristics, in services of ten. */
export function realistic(count) {
  const rest = list(count - 1, (index) => {
    const [unit, kind] = [Math.floor(index / KINDS.length), index % KINDS.length];
    const body = `uuid: ${uuid(unit, kind)}\n${KINDS[kind](index)}`.replace(/^/gm, ' '.repeat(8));
    return `${kind === 0 ? service(unit) : ''}      - name: item${index}\n${body}\n\n`;
  });
  return HEAD + rest.join('');
}

const oneMore = (keys) => `${HEAD}      - uuid: fff2\n        ${keys}`;
const lines = (count, make) => list(count, (index) => `${make(index)}\n`).join('');

function dense(count) {
  const type = (n) => `{struct: {flow: u8,level${n}: u16,mode: {enum: u8,values: {off: 0,on: 1}}}}`;
  const one = (unit, kind) =>
    `{name: item${unit}_${kind},uuid: ${uuid(unit, kind)},properties: [read,write],type: ${type(unit)}}`;
  return (
    HEAD +
    lines(count, (unit) => `  - {uuid: ${uuid(unit, -1)},characteristics: [${list(10, (kind) => one(unit, kind))}]}`)
  );
}

function namedTypes(count) {
  const one = (n) => `case${n}: { tag: ${n}, type: { struct: { a: u8, b: temperature } } }`;
  return oneMore('type:\n          union: u32\n          cases:\n') + lines(count, (n) => `            ${one(n)}`);
}

function hugeEnum(count) {
  return (
    oneMore('type:\n          enum: u32\n          values:\n') + lines(count, (n) => `            state${n}: ${n}`)
  );
}

function aliases(count) {
  const one = (n) => `      - name: item${n}
        uuid: ${uuid(0, n)}
        description: Like the one before it, this has the type that they all share, and answers a write on itself.
        properties: [write, notify]
        type: *shared
        sim: { reply: { on: item${n}, with: echo } }`;
  return oneMore('type: &shared { struct: { a: u8 } }\n') + lines(count, one);
}

/** Each makes a profile that grows in step with a count, and has the count that brings it just under 4 MiB. */
export const SHAPES = {
  characteristics: [realistic, 13_800],
  'dense flow style': [dense, 2330],
  'named types': [namedTypes, 50_600],
  'one huge enum': [hugeEnum, 137_600],
  'aliases and replies': [aliases, 13_900],
};
