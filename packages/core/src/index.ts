// `gattkit`: value types, text forms, profiles and the client. It runs in Node and in browsers.

export { array } from './codec/array.ts';
export { bitFields, bits, signedBits } from './codec/bit-fields.ts';
export { bool } from './codec/bool.ts';
export { bytes, fixedBytes } from './codec/bytes.ts';
export type { ByteSource, Codec, InputOf, ValueOf } from './codec/codec.ts';
export { checksumOf, countOf, lengthOf, tagOf } from './codec/computed.ts';
export { unless, when } from './codec/condition.ts';
export { constant } from './codec/constant.ts';
export { datetime } from './codec/datetime.ts';
export { enumeration } from './codec/enum.ts';
export { flags } from './codec/flags.ts';
export { f32, f32be, f64, f64be } from './codec/float.ts';
export * from './codec/integers.ts';
export { medfloat16, medfloat16be, medfloat32, medfloat32be } from './codec/medfloat.ts';
export { patch, place } from './codec/offset.ts';
export { oneOf } from './codec/one-of.ts';
export { paddedTo, padding } from './codec/padding.ts';
export { quantity } from './codec/quantity.ts';
export { scaled } from './codec/scaled.ts';
export { fixedUtf8, utf16, utf16be, utf8, utf8z } from './codec/string.ts';
export { struct } from './codec/struct.ts';
export { terminated } from './codec/terminated.ts';
export { union } from './codec/union.ts';
export { uuid, uuidbe } from './codec/uuid.ts';

// A project that emits declarations has to be able to name the type of a codec that it exports.
export type { BitFieldsValue } from './codec/bit-fields.ts';
export type { BigIntCodec, NumberCodec } from './codec/integer.ts';
export type { Medfloat } from './codec/medfloat.ts';
export type { OneOfInput, OneOfValue } from './codec/one-of.ts';
export type { ScaledValue } from './codec/scaled.ts';
export type { UnionInput, UnionValue } from './codec/union.ts';

export { formatHex } from './bytes/hex.ts';
export { encodeText } from './text/encode.ts';
export { formatValue } from './text/format.ts';
export { parseType } from './text/types.ts';

export { parseProfile } from './profile/parse.ts';
export type { Profile } from './profile/profile.ts';

export type { Characteristic, ReadOptions, RequestOptions, WriteOptions, Written } from './client/characteristic.ts';
export type { Descriptor, DescriptorInfo } from './client/descriptor.ts';
export type { Device, DeviceOptions, DeviceState } from './client/device.ts';
export type { CharacteristicInfo, Exchange, ServiceInfo } from './client/info.ts';
export type { NotificationOptions } from './client/notifications.ts';
export type { OperationOptions } from './client/operation.ts';

export {
  AbortError,
  AdapterError,
  AmbiguousError,
  DecodeError,
  DisconnectedError,
  type ErrorCode,
  FileError,
  GattkitError,
  NotFoundError,
  ProtocolError,
  RefusedError,
  ServicesChangedError,
  TimeoutError,
  UsageError,
  ValueError,
  VerifyError,
} from './errors.ts';
