import { CLIENT_CONFIGURATION } from '@gattkit/core/att/opcodes.ts';
import type { RemoteAttribute, RemoteCharacteristic } from '@gattkit/core/client/transport.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { FoundAttribute, FoundCharacteristic } from './discovery.ts';
import type { Notifications } from './notifications.ts';
import { CHARACTERISTIC, DESCRIPTOR } from './objects.ts';
import type { Outbox } from './outbox.ts';
import { pastBluetoothd } from './refusal.ts';
import type { Values } from './values.ts';

/** Everything goes by object path, so twins stay apart. */
export function remoteCharacteristic(
  found: FoundCharacteristic,
  values: Values,
  notifications: Notifications,
  outbox: Outbox,
): RemoteCharacteristic {
  const { path, uuid, handle, properties } = found;
  const descriptors = found.descriptors.map((descriptor) => remoteDescriptor(descriptor, values));
  return {
    uuid,
    handle,
    properties,
    read: () => values.read(path, CHARACTERISTIC),
    write: (bytes) => values.write(path, bytes),
    writeWithoutResponse: (bytes, caller) => outbox.send(() => values.command(found, bytes, caller)),
    subscribe: (listener) => notifications.subscribe(path, 'client', listener),
    unsubscribe: () => notifications.unsubscribe(path),
    descriptors: () => Promise.resolve(descriptors),
  };
}

function remoteDescriptor({ path, uuid, handle }: FoundAttribute, values: Values): RemoteAttribute {
  return {
    uuid,
    handle,
    read: () => values.read(path, DESCRIPTOR),
    async write(bytes) {
      // Its refusal would look just like the device's.
      if (uuid === CLIENT_CONFIGURATION)
        throw new UsageError(`bluetoothd lets nobody write 0x2902. Subscribe, or use ${pastBluetoothd(path)}.`);
      await values.writeDescriptor(path, bytes);
    },
  };
}
