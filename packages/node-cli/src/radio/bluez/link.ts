import { MAX_VALUE_LENGTH } from '@gattkit/core/att/limits.ts';
import { CLIENT_CONFIGURATION } from '@gattkit/core/att/opcodes.ts';
import { SERVICE_CHANGED } from '@gattkit/core/att/service-changed.ts';
import { shortUuid } from '@gattkit/core/att/uuid.ts';
import type { Link, RemoteCharacteristic } from '@gattkit/core/client/transport.ts';
import { unreachable } from '@gattkit/core/client/unreachable.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import { map } from 'rxjs';
import { remoteCharacteristic } from './attributes.ts';
import type { Bearer } from './bearer.ts';
import { Changes } from './changes.ts';
import type { Copy } from './copy.ts';
import { idOf, isForgettable } from './device.ts';
import { type FoundCharacteristic, omissionsOf, servicesOf } from './discovery.ts';
import { leave } from './leave.ts';
import { Notifications } from './notifications.ts';
import { CHARACTERISTIC, DESCRIPTOR } from './objects.ts';
import { Outbox } from './outbox.ts';
import { pastBluetoothd } from './refusal.ts';
import { Values } from './values.ts';

interface LinkOptions {
  /** Whether we made the link, and not another program. */
  readonly ours: boolean;
  /** Resolves when bluetoothd has discovered the device. */
  readonly resolved: Promise<void>;
  /** Has been checked by then. */
  readonly copy: Copy;
  readonly onLost: (reason: string) => void;
}

export function bluezLink(bearer: Bearer, { ours, resolved, copy, onLost }: LinkOptions): Link {
  const notifications = new Notifications(bearer);
  const values = new Values(bearer, notifications);
  const catchUp = (): Promise<void> => roundTrip(bearer, values);
  const outbox = new Outbox(bearer, catchUp);
  const changes = new Changes(bearer, catchUp);
  const remotes = new Map<object, RemoteCharacteristic>();
  const origins = new Map<RemoteCharacteristic, FoundCharacteristic>();

  let closing = false;
  const left = bearer.ended.then(async (reason) => {
    // An old bluetoothd never forgets a device that it has connected to. The MTU is the only sign of its version.
    const keepCopy = copy.proven && bearer.mtu !== undefined;
    const leaving = leave(bearer.daemon, bearer.path, { keepCopy }).then(() => copy.note(bearer));
    // Turning Service Changed off on a link that is still up would turn it off for bluetoothd too.
    if (closing) await leaving;
    notifications.forget();
    if (!closing) onLost(reason);
  });

  /** On another program's link, our leaving would end bluetoothd's own subscription. */
  async function watchForChanges(): Promise<void> {
    await resolved;
    changes.start();
    const source = characteristicsOf(bearer).find(({ uuid }) => uuid === SERVICE_CHANGED);
    if (source === undefined || !ours) return;
    // The device is already indicating to bluetoothd, which passes that on to us before it takes our next call.
    notifications.subscribe(source.path, 'link', (range) => changes.indicated(range, source)).catch(() => undefined);
  }
  const watching = watchForChanges();

  function remoteOf(found: FoundCharacteristic): RemoteCharacteristic {
    const remote = remotes.get(found.object) ?? remoteCharacteristic(found, values, notifications, outbox);
    remotes.set(found.object, remote);
    origins.set(remote, found);
    if (!changes.isDoubtful(found) && !copy.doubts(found)) return remote;
    return unreachable(
      remote,
      `The device has changed its services, and bluetoothd has not looked whether ${shortUuid(found.uuid)} is still in its ` +
        `place. ${remedy(bearer, ours)}, or use ${pastBluetoothd(found.path)}.`,
    );
  }

  function affects(remote: RemoteCharacteristic): boolean {
    const found = origins.get(remote);
    return found === undefined || changes.isDoubtful(found);
  }

  return {
    get mtu() {
      return bearer.mtu;
    },
    pairing$: bearer.pairing.underWay$,
    changes$: changes.changed$.pipe(map(() => ({ affects, crossed: true }))),
    async discover() {
      await watching;
      await changes.settled();
      return servicesOf(bearer).map(({ uuid, secondary, characteristics }) => ({
        uuid,
        secondary,
        characteristics: characteristics.map(remoteOf),
      }));
    },
    omissions: () => omissionsOf(bearer),
    catchUp,
    flush: () => outbox.flush(),
    close() {
      closing = true;
      bearer.end();
      return left;
    },
  };
}

/** How to have bluetoothd discover the device anew. */
function remedy({ device }: Bearer, ours: boolean): string {
  if (device.Paired) return `Run "gattkit unpair ${idOf(device)}" and pair again`;
  if (ours && isForgettable({ ...device, Connected: false })) return 'Connect again';
  return `Run "bluetoothctl remove ${device.Address ?? ''}" and connect with gattkit first`;
}

function characteristicsOf(bearer: Bearer): FoundCharacteristic[] {
  return servicesOf(bearer).flatMap(({ characteristics }) => characteristics);
}

/**
 * bluetoothd offers no request for its own sake, so this reads what is least likely to trouble the firmware: a client
 * configuration, or else what cannot be read, or else past the end of a value. Any answer will do.
 */
async function roundTrip(bearer: Bearer, values: Values): Promise<void> {
  const all = characteristicsOf(bearer);
  const descriptor = all.flatMap(({ descriptors }) => descriptors).find(({ uuid }) => uuid === CLIENT_CONFIGURATION);
  const characteristic = all.find(({ properties }) => !properties.includes('read')) ?? all[0];
  try {
    if (descriptor) await values.read(descriptor.path, DESCRIPTOR);
    else if (characteristic) await values.read(characteristic.path, CHARACTERISTIC, MAX_VALUE_LENGTH);
  } catch (error) {
    if (!(error instanceof RefusedError)) throw error;
  }
}
