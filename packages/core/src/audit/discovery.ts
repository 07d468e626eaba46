import { Att, AttributeType, isDeclaration } from '../att/opcodes.ts';
import { type Uuid, uuid16, uuidFromBytes } from '../att/uuid.ts';
import { readU16 } from '../bytes/bytes.ts';
import type { AttributeTable } from './attribute-table.ts';

const { primaryService, characteristic } = AttributeType;

/** Whether a Read By Type Request asks for the structure of the database, and not for a value. */
export function asksForDeclarations(request: Uint8Array): boolean {
  return isDeclaration({ uuid: uuidAt(request, 5) ?? '' });
}

/** Enters what a discovery response shows. Core specification Vol 3 Part G 4.4 to 4.7. */
export function learn(table: AttributeTable, request: Uint8Array, response: Uint8Array): void {
  const size = response[1] ?? 0;
  switch (request[0]) {
    case Att.readByGroupTypeRequest:
      for (const entry of entriesIn(response, 2, size)) addService(table, entry, uuidAt(entry, 4));
      return;
    case Att.findByTypeValueRequest:
      if (readU16(request, 5) !== primaryService) return;
      for (const entry of entriesIn(response, 1, 4)) addService(table, entry, uuidAt(request, 7));
      return;
    case Att.readByTypeRequest:
      if (uuidAt(request, 5) !== uuid16(characteristic)) return;
      for (const entry of entriesIn(response, 2, size)) {
        const uuid = uuidAt(entry, 5);
        if (uuid) table.addCharacteristic(readU16(entry, 3), uuid, entry[2] ?? 0);
      }
      return;
    case Att.findInformationRequest:
      for (const entry of entriesIn(response, 2, size === 1 ? 4 : 18)) {
        const uuid = uuidAt(entry, 2);
        if (uuid && !isDeclaration({ uuid })) table.addDescriptor(readU16(entry, 0), uuid);
      }
  }
}

/** The whole entries of a response's list. */
export function entriesIn(response: Uint8Array, start: number, size: number): Uint8Array[] {
  const length = size < 2 ? 0 : (response.length - start) / size;
  return Array.from({ length }, (_, index) => response.subarray(start + index * size, start + (index + 1) * size));
}

function addService(table: AttributeTable, range: Uint8Array, uuid: Uuid | undefined): void {
  if (uuid) table.addService(readU16(range, 0), readU16(range, 2), uuid);
}

/** The UUID that runs from `offset` to the end. */
function uuidAt(bytes: Uint8Array, offset: number): Uuid | undefined {
  if (bytes.length === offset + 2) return uuid16(readU16(bytes, offset));
  return bytes.length === offset + 16 ? uuidFromBytes(bytes.subarray(offset)) : undefined;
}
