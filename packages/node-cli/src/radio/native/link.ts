import { setTimeout as sleep } from 'node:timers/promises';
import type { Characteristic, Descriptor, Peripheral } from '@abandonware/noble';
import { PROPERTIES } from '@gattkit/core/att/properties.ts';
import { shortUuid, uuid16 } from '@gattkit/core/att/uuid.ts';
import type { Link, RemoteAttribute, RemoteCharacteristic, RemoteService } from '@gattkit/core/client/transport.ts';
import { unreachable } from '@gattkit/core/client/unreachable.ts';
import { RefusedError, UsageError } from '@gattkit/core/errors.ts';
import { uuidFromNoble } from '../advertisement.ts';

/** Nothing tells when a write without response has left, so the link stays up for this long after the last one. */
const LINGER = 250;
const DISCONNECT_TIMEOUT = 5000;

/** A link over noble's public API, which gives no ATT codes, no trustworthy MTU and no way to tell twins apart. */
export function publicLink(peripheral: Peripheral, onLost: (reason: string) => void): Link {
  let onDisconnect = (): void => onLost('the platform gives no reason');
  let connected = true;
  let lastCommand = -Infinity;
  peripheral.once('disconnect', () => {
    connected = false;
    onDisconnect();
  });

  return {
    mtu: undefined,
    async discover() {
      const services: RemoteService[] = [];
      const found = await peripheral.discoverServicesAsync([]);
      for (const service of found) {
        // noble keeps one object for each UUID, and sends every event to the last that it made.
        const reachable = found.findLast(({ uuid }) => uuid === service.uuid) ?? service;
        const characteristics = await reachable.discoverCharacteristicsAsync([]);
        services.push({
          uuid: uuidFromNoble(service.uuid) ?? service.uuid,
          characteristics: characteristics.map((characteristic) => {
            const remote = remoteCharacteristic(characteristic, () => (lastCommand = performance.now()));
            if (!hasTwin(service, found) && !hasTwin(characteristic, characteristics)) return remote;
            const why = `${shortUuid(remote.uuid)} has a twin, and this platform cannot tell them apart. Use Linux or tcp://.`;
            return unreachable(remote, why);
          }),
        });
      }
      return services;
    },
    flush: () => sleep(Math.max(0, lastCommand + LINGER - performance.now())),
    close: () =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, connected ? DISCONNECT_TIMEOUT : 0);
        onDisconnect = () => {
          clearTimeout(timer);
          resolve();
        };
        if (connected) peripheral.disconnect();
      }),
  };
}

function hasTwin(attribute: { uuid: string }, all: readonly { uuid: string }[]): boolean {
  return all.some((other) => other !== attribute && other.uuid === attribute.uuid);
}

/** noble reports a refused read as an empty one, and an empty result must not pass for the device's value. */
function nonEmpty(data: Buffer): Uint8Array {
  if (data.length > 0) return new Uint8Array(data);
  throw new RefusedError({
    detail: 'it gave no bytes, which on this platform is how a refusal and an empty value both look',
  });
}

/** macOS gives these as a number or a string, which noble's binding takes for bytes, and that ends the process. */
const UNREADABLE_ON_MACOS = [0x2900, 0x2901, 0x2902, 0x2903].map(uuid16);

function remoteDescriptor(descriptor: Descriptor): RemoteAttribute {
  const uuid = uuidFromNoble(descriptor.uuid) ?? descriptor.uuid;
  return {
    uuid,
    async read() {
      if (process.platform === 'darwin' && UNREADABLE_ON_MACOS.includes(uuid)) {
        throw new UsageError(`noble cannot read the descriptor ${shortUuid(uuid)} on macOS.`);
      }
      return nonEmpty(await descriptor.readValueAsync());
    },
    write: (bytes) => descriptor.writeValueAsync(Buffer.from(bytes)),
  };
}

function remoteCharacteristic(characteristic: Characteristic, onCommand: () => void): RemoteCharacteristic {
  let listener: ((bytes: Uint8Array) => void) | undefined;
  characteristic.on(
    'data',
    (data: Buffer, isNotification: boolean) => isNotification && listener?.(new Uint8Array(data)),
  );
  return {
    uuid: uuidFromNoble(characteristic.uuid) ?? characteristic.uuid,
    properties: PROPERTIES.filter((property) => characteristic.properties.includes(property)),
    read: async () => nonEmpty(await characteristic.readAsync()),
    write: (bytes) => characteristic.writeAsync(Buffer.from(bytes), false),
    async writeWithoutResponse(bytes) {
      await characteristic.writeAsync(Buffer.from(bytes), true);
      onCommand();
    },
    subscribe(onValue) {
      listener = onValue;
      return characteristic.subscribeAsync();
    },
    unsubscribe: () => characteristic.unsubscribeAsync(),
    descriptors: async () => (await characteristic.discoverDescriptorsAsync()).map(remoteDescriptor),
  };
}
