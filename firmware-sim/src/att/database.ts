import { AttributeType } from '@gattkit/core/att/opcodes.ts';
import { propertiesToBits } from '@gattkit/core/att/properties.ts';
import { type Uuid, uuid16, uuidToBytes } from '@gattkit/core/att/uuid.ts';
import { concatBytes, u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { Cell, DescriptorCell } from '../device/cell.ts';
import type { ServiceCells } from '../device/services.ts';

export const PRIMARY_SERVICE = uuid16(AttributeType.primaryService);

interface Placed {
  readonly handle: number;
  readonly type: Uuid;
}

/** A service's or a characteristic's declaration. `end` is the last handle of a service. */
export interface Declaration extends Placed {
  readonly declares: Uint8Array;
  end: number;
}

/** A characteristic's value, or one of its descriptors. */
export interface Stored extends Placed {
  readonly cell: Cell;
  readonly descriptor?: DescriptorCell;
}

export type Attribute = Declaration | Stored;

/** Lays services out as attributes, with handles from 1 (Core specification Vol 3 Part G 3). */
export function layOut(services: readonly ServiceCells[]): Attribute[] {
  const attributes: Attribute[] = [];
  const next = (): number => attributes.length + 1;
  for (const { uuid, cells } of services) {
    const service: Declaration = { handle: next(), type: PRIMARY_SERVICE, declares: uuidToBytes(uuid), end: next() };
    attributes.push(service);
    for (const cell of cells) {
      const { properties, uuid: type } = cell.profile;
      const declares = concatBytes([[propertiesToBits(properties), ...u16Bytes(next() + 1)], uuidToBytes(type)]);
      attributes.push({ handle: next(), type: uuid16(AttributeType.characteristic), declares, end: next() });
      attributes.push({ handle: next(), type, cell });
      for (const descriptor of cell.descriptors)
        attributes.push({ handle: next(), type: descriptor.uuid, cell, descriptor });
    }
    service.end = attributes.length;
  }
  return attributes;
}
