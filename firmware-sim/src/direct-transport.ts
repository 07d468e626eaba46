import { CLIENT_CONFIGURATION } from '@gattkit/core/att/opcodes.ts';
import type { Link, RemoteCharacteristic, ServiceChange, Transport } from '@gattkit/core/client/transport.ts';
import { AbortError, RefusedError } from '@gattkit/core/errors.ts';
import { Subject } from 'rxjs';
import type { Cell, DescriptorCell } from './device/cell.ts';
import type { Firmware } from './device/firmware.ts';
import { Session } from './device/session.ts';
import { soon } from './scheduler.ts';

interface Identity {
  readonly id: string;
  readonly name: string;
  /** Each operation takes this long to reach the device. */
  readonly interval: number | undefined;
}

/** Calls the firmware with whole values. It has no PDUs, so faults on the parts of a long write never strike. */
export function directTransport(firmware: Firmware, { id, name, interval }: Identity): Transport {
  return { id, name, connect: (onLost) => Promise.resolve(directLink(firmware, interval, onLost)) };
}

function directLink(firmware: Firmware, interval: number | undefined, onLost: (reason: string) => void): Link {
  const listeners = new Map<Cell, (bytes: Uint8Array) => void>();
  /** Those that have not been taken down since they were discovered. */
  const remotes = new Map<Cell, RemoteCharacteristic>();
  const changes = new Subject<ServiceChange>();
  const session = new Session(firmware, {
    notify(cell, bytes) {
      for (const packet of cell.notificationsOf(bytes, firmware.mtu)) soon(() => listeners.get(cell)?.(packet));
    },
    servicesChanged(takenDown) {
      const affected = new Set([...takenDown].map((cell) => remotes.get(cell)));
      for (const cell of takenDown) remotes.delete(cell);
      // Calls go by cell and not by handle, so none can reach another.
      soon(() => changes.next({ affects: (characteristic) => affected.has(characteristic), crossed: false }));
    },
    drop: () => soon(() => onLost('the device dropped it')),
  });

  /** Crosses to the device and back. If it gives no answer, this never settles. */
  const cross = <Result>(work: () => Promise<Result>): Promise<Result> =>
    new Promise((resolve, reject) => {
      const arrive = (): void => {
        if (!firmware.clients.has(session)) return;
        work().then(
          (result) => soon(() => resolve(result)),
          (error: unknown) =>
            (error instanceof RefusedError || error instanceof AbortError) && soon(() => reject(error)),
        );
      };
      if (interval === undefined) soon(arrive);
      else setTimeout(arrive, interval);
    });

  function remote(cell: Cell): RemoteCharacteristic {
    const known = remotes.get(cell);
    if (known) return known;
    const call = <Result>(work: () => Promise<Result>): Promise<Result> =>
      cross(() => (remotes.get(cell) === self ? work() : Promise.reject(new AbortError('It has been taken down.'))));
    const { uuid, properties } = cell.profile;
    const configuration = cell.descriptors.find(
      (descriptor) => descriptor.uuid === CLIENT_CONFIGURATION,
    ) as DescriptorCell;
    const configure = (bits: number): Promise<void> =>
      call(() => session.writeDescriptor(cell, configuration, Uint8Array.of(bits, 0)));
    const descriptors = cell.descriptors.map((descriptor) => ({
      uuid: descriptor.uuid,
      read: async () => (await call(() => session.readDescriptor(cell, descriptor))).slice(),
      write: (bytes: Uint8Array) => call(() => session.writeDescriptor(cell, descriptor, bytes.slice())),
    }));
    const self: RemoteCharacteristic = {
      uuid,
      properties,
      read: async () => (await call(() => session.read(cell))).slice(),
      write: (bytes) => call(() => session.write(cell, bytes.slice(), 'request')),
      writeWithoutResponse: (bytes) => call(() => session.write(cell, bytes.slice(), 'command').catch(() => undefined)),
      subscribe(listener) {
        listeners.set(cell, listener);
        return configure(properties.includes('notify') ? 1 : 2);
      },
      unsubscribe: () => configure(0),
      descriptors: () => Promise.resolve(descriptors),
    };
    remotes.set(cell, self);
    return self;
  }

  return {
    mtu: firmware.mtu,
    changes$: changes,
    discover: () =>
      Promise.resolve(firmware.services.map(({ uuid, cells }) => ({ uuid, characteristics: cells.map(remote) }))),
    flush: () => Promise.resolve(),
    close() {
      session.close();
      return Promise.resolve();
    },
  };
}
