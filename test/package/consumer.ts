// Compiled against the installed package, and never run. Each line that expects an error must fail to compile.

import {
  array,
  bitFields,
  bits,
  bool,
  bytes,
  type Characteristic,
  checksumOf,
  type Codec,
  constant,
  enumeration,
  flags,
  i16,
  lengthOf,
  oneOf,
  paddedTo,
  padding,
  quantity,
  scaled,
  struct,
  tagOf,
  terminated,
  u16,
  u32,
  u64,
  u8,
  union,
  unless,
  utf8,
  type ValueOf,
  when,
} from 'gattkit';
import { connect } from 'gattkit/node';
import { type SimulatedCharacteristic, SimulatedDevice } from 'gattkit/sim';
import { connect as connectInBrowser } from 'gattkit/web';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const decodesTo =
  <Expected>() =>
  <C extends Codec>(codec: C & (Same<ValueOf<C>, Expected> extends true ? unknown : never)): C =>
    codec;

const mode = enumeration(u8, { off: 0, eco: 1 }, { default: 'eco' });
const reading = struct({
  has: flags(u8, { wide: 0, extra: 1 }),
  gap: padding(1),
  value: when('has.wide', u64, u8),
  extra: when('has.extra', u16),
});
const settings = struct({ mode, limits: array(u16, { count: 2 }) });
const command = oneOf({ u32, u64 });

decodesTo<number>()(u32);
decodesTo<bigint>()(u64);
decodesTo<number>()(scaled(i16, { exponent: -2, unit: '°C' }));
decodesTo<number | string>()(scaled(u64, { exponent: -2 }));
decodesTo<'off' | 'eco' | number>()(mode);
decodesTo<{ mode: 'off' | 'eco' | number; limits: number[] }>()(settings);
decodesTo<{ has: ('wide' | 'extra' | `bit${number}`)[]; value: number | bigint; extra?: number | undefined }>()(
  reading,
);
decodesTo<{ type: 'u32'; value: number } | { type: 'u64'; value: bigint }>()(command);
// @ts-expect-error -- the check itself can fail
decodesTo<number>()(u64);

settings.encode({ limits: [1, 2] });
reading.encode({ has: ['wide'], value: 1n });
// @ts-expect-error -- a bigint for a number
u32.encode(1n);
// @ts-expect-error -- not a name of the enum
settings.encode({ mode: 'turbo', limits: [1, 2] });
// @ts-expect-error -- a field is missing
settings.encode({ mode: 'eco' });
// @ts-expect-error -- no such field
settings.encode({ limits: [1, 2], limit: 3 });
// @ts-expect-error -- an enum with no default is needed
struct({ mode: enumeration(u8, { off: 0 }) }).encode({});
// @ts-expect-error -- not a name of the enum
enumeration(u8, { off: 0 }, { default: 'on' });
// @ts-expect-error -- no such flag
reading.encode({ has: ['narrow'], value: 1 });
// @ts-expect-error -- the width is not said
command.encode(7);

const order = union(u8, { stop: { tag: 1 }, total: { tag: 5, type: u64 } });
const frame = struct({
  start: constant([0xaa]),
  op: tagOf('body'),
  size: lengthOf('body', u8),
  body: order,
  check: checksumOf('op..body', 'crc-16/modbus', u16),
});
type Order = { type: 'stop' } | { type: 'total'; value: bigint } | { type: number; value: Uint8Array };

decodesTo<Order>()(order);
decodesTo<Order>()(frame);
decodesTo<Order>()(struct({ body: paddedTo(18, order), check: checksumOf('body', 'xor', u8) }));
decodesTo<{ id: number; body: Order }>()(struct({ id: u8, body: order }));
decodesTo<{ only: ValueOf<typeof command> }>()(struct({ only: command }));
decodesTo<{ only: { type: number; value: Uint8Array } }>()(struct({ only: struct({ type: u8, value: bytes }) }));
decodesTo<{ a: boolean; b: boolean; c?: number | bigint | undefined }>()(
  struct({ a: bool, b: bool, c: unless('a', when('b', u64, u8)) }),
);
decodesTo<string>()(terminated(utf8, [0x0a]));
decodesTo<bigint>()(quantity(u64, { max: 10n }));
decodesTo<number | 'unknown'>()(scaled(i16, { exponent: -2, special: { unknown: 0x8000 } }));
decodesTo<{ on: boolean; low: number; mode: 'eco' | number }>()(
  bitFields(u8, { on: bool, low: 3, mode: enumeration(bits(4), { eco: 1 }) }),
);

frame.encode({ type: 'total', value: 7 });
// @ts-expect-error -- no such case
frame.encode({ type: 'go' });
// @ts-expect-error -- its payload is missing
frame.encode({ type: 'total' });
// @ts-expect-error -- a computed field is not given
struct({ size: lengthOf('data', u8), data: utf8 }).encode({ size: 1, data: 'a' });
// @ts-expect-error -- no such checksum
checksumOf('body', 'crc-16', u16);

for (const device of [await connect('Pump'), await connectInBrowser(), await new SimulatedDevice().connect()]) {
  const reply = device.characteristic('status').as(settings);
  const { limits } = await device
    .characteristic('command')
    .as(u64)
    .request(7, { reply, match: (answer) => answer.mode === 'eco' });
  reply.notifications$.subscribe((answer) => answer.limits.concat(limits));
  // @ts-expect-error -- a number has no width
  await device.characteristic('command').write(7);
}

export async function withOneTypeArgument(raw: Characteristic, firmware: SimulatedCharacteristic): Promise<void> {
  const level: Characteristic<number> = raw.as(u8);
  const total: Characteristic<bigint> = raw.as(u64);
  const bytes: Characteristic<Uint8Array> = raw;
  const simulated: SimulatedCharacteristic<number> = firmware.as(u8);
  await Promise.all([level.write(1), total.write(1n), bytes.write(new ArrayBuffer(1))]);
  simulated.notify(1);
  firmware.notify(new DataView(new ArrayBuffer(1)));
  // @ts-expect-error -- bytes for a number
  await level.write(new Uint8Array(1));
}
