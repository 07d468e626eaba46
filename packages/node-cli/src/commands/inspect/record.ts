import type { InspectedCharacteristic, Inspection, Reading } from '@gattkit/core/inspect/inspect.ts';
import { bytesRecord, valueRecord } from '@gattkit/core/text/record.ts';
import { errorRecord } from '../../terminal/output.ts';
import { tryDecode } from '../../terminal/value-record.ts';

/** A device for `--json`. */
export function inspectionRecord({ id, name, mtu, services }: Inspection): object {
  return {
    id,
    name,
    mtu,
    services: services.map((service) => ({
      uuid: service.uuid,
      name: service.name,
      characteristics: service.characteristics.map(characteristicRecord),
    })),
  };
}

function characteristicRecord(characteristic: InspectedCharacteristic): object {
  const { selector, uuid, name, description, handle, properties, descriptors, descriptorsError } = characteristic;
  return {
    characteristic: selector,
    uuid,
    name,
    description,
    handle,
    properties,
    ...readingRecord(characteristic),
    writeType: characteristic.writeType?.name,
    notifyType: characteristic.notifyType?.name,
    framing: characteristic.framing,
    descriptors: descriptors.map((each) => ({ uuid: each.uuid, name: each.name, ...readingRecord(each) })),
    descriptorsError: descriptorsError && errorRecord(descriptorsError),
  };
}

function readingRecord({ type, bytes, error: failure }: Reading): object {
  const decoded = bytes && tryDecode(type, bytes);
  const error = failure ?? decoded?.error;
  return {
    type: type?.name,
    ...(bytes && bytesRecord(bytes)),
    ...valueRecord(decoded?.type, decoded?.value),
    error: error && errorRecord(error),
  };
}
