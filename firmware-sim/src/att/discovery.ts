import { Att, AttributeType } from '@gattkit/core/att/opcodes.ts';
import type { HandleRange } from '@gattkit/core/att/service-changed.ts';
import { type Uuid, uuid16, uuidFromBytes, uuidToBytes } from '@gattkit/core/att/uuid.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { concatBytes, readU16, sameBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { refuse } from '../device/cell.ts';
import { type Attribute, type Declaration, PRIMARY_SERVICE, type Stored } from './database.ts';

const SMALLEST_RECORD = 4;

// The requests that search a range of handles. Each takes the whole PDU, and returns the response or refuses.

export function findInformation(attributes: readonly Attribute[], pdu: Uint8Array, mtu: number): Uint8Array {
  if (pdu.length !== 5) refuse(AttError.invalidPdu);
  const found = search(attributes, rangeIn(pdu), mtu, () => true);
  const records = found.map(({ handle, type }) => concatBytes([u16Bytes(handle), uuidToBytes(type)]));
  return respond((size) => [Att.findInformationResponse, size === 4 ? 1 : 2], records, mtu);
}

export function findByTypeValue(attributes: readonly Attribute[], pdu: Uint8Array, mtu: number): Uint8Array {
  if (pdu.length < 7) refuse(AttError.invalidPdu);
  const [type, value] = [uuid16(readU16(pdu, 5)), pdu.subarray(7)];
  const isIt = (each: Attribute): boolean =>
    each.type === type && 'declares' in each && sameBytes(each.declares, value);
  const found = declarations(search(attributes, rangeIn(pdu), mtu, isIt));
  const records = found.map(({ handle, end }) => Uint8Array.of(...u16Bytes(handle), ...u16Bytes(end)));
  return respond(() => [Att.findByTypeValueResponse], records, mtu);
}

export function readByGroupType(attributes: readonly Attribute[], pdu: Uint8Array, mtu: number): Uint8Array {
  const [type, range] = [typeIn(pdu), rangeIn(pdu)];
  if (type !== PRIMARY_SERVICE && type !== uuid16(AttributeType.secondaryService))
    refuse(AttError.unsupportedGroupType);
  const found = declarations(search(attributes, range, mtu, (each) => each.type === type));
  const records = found.map(({ handle, end, declares }) => concatBytes([u16Bytes(handle), u16Bytes(end), declares]));
  return respond((size) => [Att.readByGroupTypeResponse, size], records, mtu);
}

/** All matching declarations, or the first matching value. */
export async function readByType(
  attributes: readonly Attribute[],
  pdu: Uint8Array,
  mtu: number,
  read: (attribute: Stored) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const type = typeIn(pdu);
  const found = search(attributes, rangeIn(pdu), mtu, (each) => each.type === type);
  const [first] = found;
  const records =
    first && 'cell' in first
      ? [concatBytes([u16Bytes(first.handle), (await read(first)).subarray(0, Math.min(mtu - 4, 253))])]
      : declarations(found).map(({ handle, declares }) => concatBytes([u16Bytes(handle), declares]));
  return respond((size) => [Att.readByTypeResponse, size], records, mtu);
}

/** Stops at more than a response can hold, so that a request costs no more in a large database. */
function search(
  attributes: readonly Attribute[],
  { start, end }: HandleRange,
  mtu: number,
  test: (attribute: Attribute) => boolean,
): Attribute[] {
  const found: Attribute[] = [];
  for (let handle = start; handle <= end && found.length < mtu / SMALLEST_RECORD; handle++) {
    const attribute = attributes[handle - 1];
    if (attribute === undefined) break;
    if (test(attribute)) found.push(attribute);
  }
  return found;
}

function rangeIn(pdu: Uint8Array): HandleRange {
  const [start, end] = [readU16(pdu, 1), readU16(pdu, 3)];
  return start === 0 || start > end ? refuse(AttError.invalidHandle) : { start, end };
}

function typeIn(pdu: Uint8Array): Uuid {
  if (pdu.length !== 7 && pdu.length !== 21) refuse(AttError.invalidPdu);
  return uuidFromBytes(pdu.subarray(5));
}

function declarations(attributes: readonly Attribute[]): Declaration[] {
  return attributes.filter((attribute) => 'declares' in attribute);
}

/** A response holds as many records as fit, all of the first one's size. */
function respond(header: (recordSize: number) => number[], records: readonly Uint8Array[], mtu: number): Uint8Array {
  const size = records[0]?.length ?? refuse(AttError.attributeNotFound);
  const head = header(size);
  const fitting = records.slice(0, (mtu - head.length) / size);
  const different = fitting.findIndex(({ length }) => length !== size);
  return concatBytes([head, ...(different < 0 ? fitting : fitting.slice(0, different))]);
}
