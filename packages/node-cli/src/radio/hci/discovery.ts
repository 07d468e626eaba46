import { AttributeType } from '@gattkit/core/att/opcodes.ts';
import { propertiesFromBits, type Property } from '@gattkit/core/att/properties.ts';
import { type Uuid, uuidFromBytes } from '@gattkit/core/att/uuid.ts';
import { AttError } from '@gattkit/core/att-errors.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { type Bearer, malformed } from './bearer.ts';

const LAST_HANDLE = 0xffff;

export interface FoundAttribute {
  readonly handle: number;
  readonly uuid: Uuid;
}

/** Its descriptors lie after `handle`, that of its value, up to `end`. */
export interface FoundCharacteristic extends FoundAttribute {
  readonly properties: readonly Property[];
  readonly end: number;
}

export interface FoundService {
  readonly uuid: Uuid;
  readonly characteristics: readonly FoundCharacteristic[];
}

/**
 * One sweep for services and one for all characteristics, where noble makes one for each service. Round trips are what
 * a user waits for, and only a whole sweep can show that a UUID has no twin.
 */
export async function discoverServices(bearer: Bearer): Promise<FoundService[]> {
  const { requests } = bearer;
  const groups = await sweep(bearer, 1, LAST_HANDLE, {
    request: (start, end) => requests.readByGroupRequest(start, end, AttributeType.primaryService),
    sizes: { 6: 6, 20: 20 },
    lastHandleAt: 2,
  });
  const [first, last] = [groups[0], groups.at(-1)];
  if (first === undefined || last === undefined) return [];
  const declarations = await sweep(bearer, first.readUInt16LE(0), last.readUInt16LE(2), {
    request: (start, end) => requests.readByTypeRequest(start, end, AttributeType.characteristic),
    sizes: { 7: 7, 21: 21 },
    lastHandleAt: 3,
  });

  return groups.map((group) => {
    const [start, end] = [group.readUInt16LE(0), group.readUInt16LE(2)];
    const own = declarations.filter((record) => record.readUInt16LE(0) > start && record.readUInt16LE(0) <= end);
    const characteristics = own.map((record, index) => ({
      properties: propertiesFromBits(record.readUInt8(2)),
      handle: record.readUInt16LE(3),
      uuid: uuidFromBytes(record.subarray(5)),
      end: (own[index + 1]?.readUInt16LE(0) ?? end + 1) - 1,
    }));
    return { uuid: uuidFromBytes(group.subarray(4)), characteristics };
  });
}

export async function discoverDescriptors(
  bearer: Bearer,
  { handle, end }: FoundCharacteristic,
): Promise<FoundAttribute[]> {
  const records = await sweep(bearer, handle + 1, end, {
    request: (start) => bearer.requests.findInfoRequest(start, end),
    sizes: { 1: 4, 2: 18 },
    lastHandleAt: 0,
  });
  return records.map((record) => ({ handle: record.readUInt16LE(0), uuid: uuidFromBytes(record.subarray(2)) }));
}

interface Search {
  request(start: number, end: number): Buffer;
  /** The size of a record, for each value that a response's second byte may have. */
  readonly sizes: Readonly<Record<number, number>>;
  /** Where a record holds the last handle that it accounts for. Its first is at 0. */
  readonly lastHandleAt: number;
}

/** Collects the records of a range. Handles must rise, so that no device can keep it going for ever. */
async function sweep(bearer: Bearer, start: number, end: number, search: Search): Promise<Buffer[]> {
  const records: Buffer[] = [];
  for (let next = start; next <= end;) {
    const response = await bearer.request(search.request(next, end)).catch((error: unknown) => {
      if (error instanceof RefusedError && error.attCode === AttError.attributeNotFound) return undefined;
      throw error;
    });
    if (response === undefined) break;
    const size = search.sizes[response[1] ?? 0];
    if (size === undefined || response.length === 2 || (response.length - 2) % size !== 0)
      throw malformed('list of attributes');
    for (let offset = 2; offset < response.length; offset += size) {
      const record = response.subarray(offset, offset + size);
      const [first, last] = [record.readUInt16LE(0), record.readUInt16LE(search.lastHandleAt)];
      if (first < next || first > end || last < first)
        throw malformed('list of attributes, whose handles are out of order');
      records.push(record);
      next = last + 1;
    }
  }
  return records;
}
