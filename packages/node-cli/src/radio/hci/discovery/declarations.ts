import { Att, AttributeType } from '@gattkit/core/att/opcodes.ts';
import { propertiesFromBits, type Property } from '@gattkit/core/att/properties.ts';
import { ALL_HANDLES, type HandleRange } from '@gattkit/core/att/service-changed.ts';
import { type Uuid, uuidFromBytes, uuidToBytes } from '@gattkit/core/att/uuid.ts';
import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { Bearer } from '../bearer.ts';
import { sweep, type SweepOptions } from './sweep.ts';

// GATT's searches of a range of handles (Core specification Vol 3 Part G 4.4 to 4.7).

export interface ServiceDeclaration extends HandleRange {
  readonly uuid: Uuid;
}

export interface FoundAttribute {
  readonly handle: number;
  readonly uuid: Uuid;
}

/** `start` is the declaration's own handle, and `handle` that of the value. */
export interface CharacteristicDeclaration extends FoundAttribute {
  readonly start: number;
  readonly properties: readonly Property[];
}

/** It leaves out a UUID of 128 bits. */
export interface Include extends HandleRange {
  readonly uuid: Uuid | undefined;
}

type Find<Item> = (bearer: Bearer, range: HandleRange, options?: SweepOptions<Item>) => Promise<Item[]>;

export const findPrimaryServices: Find<ServiceDeclaration> = (bearer, range, options) =>
  sweep(bearer, range, {
    ...options,
    request: (start, end) => bearer.requests.readByGroupRequest(start, end, AttributeType.primaryService),
    sizes: { 6: 6, 20: 20 },
    lastHandleAt: 2,
    parse: (record) => ({ ...rangeAt(record, 0), uuid: uuidFromBytes(record.subarray(4)) }),
  });

/** The primary services with one UUID. noble has no builder for this request. */
export function findServicesByUuid(
  bearer: Bearer,
  uuid: Uuid,
  options?: SweepOptions<ServiceDeclaration>,
): Promise<ServiceDeclaration[]> {
  const value = [...u16Bytes(AttributeType.primaryService), ...uuidToBytes(uuid)];
  return sweep(bearer, ALL_HANDLES, {
    ...options,
    request: (start, end) => Buffer.of(Att.findByTypeValueRequest, ...u16Bytes(start), ...u16Bytes(end), ...value),
    sizes: 4,
    lastHandleAt: 2,
    parse: (record) => ({ ...rangeAt(record, 0), uuid }),
  });
}

export const findIncludes: Find<Include> = (bearer, range, options) =>
  sweep(bearer, range, {
    ...options,
    request: (start, end) => bearer.requests.readByTypeRequest(start, end, AttributeType.include),
    sizes: { 6: 6, 8: 8 },
    lastHandleAt: 0,
    parse: (record) => ({
      ...rangeAt(record, 2),
      uuid: record.length > 6 ? uuidFromBytes(record.subarray(6)) : undefined,
    }),
  });

export const findCharacteristics: Find<CharacteristicDeclaration> = (bearer, range, options) =>
  sweep(bearer, range, {
    ...options,
    request: (start, end) => bearer.requests.readByTypeRequest(start, end, AttributeType.characteristic),
    sizes: { 7: 7, 21: 21 },
    lastHandleAt: 3,
    span: 2,
    parse: (record) => ({
      start: record.readUInt16LE(0),
      properties: propertiesFromBits(record.readUInt8(2)),
      handle: record.readUInt16LE(3),
      uuid: uuidFromBytes(record.subarray(5)),
    }),
  });

export const findAttributes: Find<FoundAttribute> = (bearer, range, options) =>
  sweep(bearer, range, {
    ...options,
    request: (start, end) => bearer.requests.findInfoRequest(start, end),
    sizes: { 1: 4, 2: 18 },
    lastHandleAt: 0,
    parse: (record) => ({ handle: record.readUInt16LE(0), uuid: uuidFromBytes(record.subarray(2)) }),
  });

function rangeAt(record: Buffer, offset: number): HandleRange {
  return { start: record.readUInt16LE(offset), end: record.readUInt16LE(offset + 2) };
}
