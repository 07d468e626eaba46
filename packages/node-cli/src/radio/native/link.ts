import { notifies } from '@gattkit/core/att/properties.ts';
import { shortUuid } from '@gattkit/core/att/uuid.ts';
import type { Link, RemoteService } from '@gattkit/core/client/transport.ts';
import { unreachable } from '@gattkit/core/client/unreachable.ts';
import { RefusedError } from '@gattkit/core/errors.ts';
import type { Characteristic, Service } from '@stoprocent/noble';
import { NativeCharacteristic } from './characteristic.ts';
import { hasTwin, isFatal, uuidOf } from './naming.ts';
import { Outbox } from './outbox.ts';
import type { Peer } from './peer.ts';

/** Connects. Listing the services is part of that, since Windows reaches for the device only when asked something. */
export async function nativeLink(peer: Peer, onLost: (reason: string) => void): Promise<Link> {
  await peer.open();
  const services = await peer.call<Service[]>((done) => peer.peripheral.discoverServices([], done));
  const reachable: NativeCharacteristic[] = [];
  const outbox = new Outbox(peer.system.commandRoom, () => reachable.find(notifies)?.roundTrip());

  async function describe(service: Service): Promise<RemoteService> {
    const found = await characteristicsOf(peer, service, services);
    const characteristics = found.map((characteristic) => {
      const remote = new NativeCharacteristic(peer, characteristic, outbox);
      const twin = hasTwin(service, services) || hasTwin(characteristic, found);
      if (!twin && !isFatal(characteristic, peer.system)) {
        reachable.push(remote);
        return remote;
      }
      const why = twin ? 'has a twin, and they cannot be told apart' : 'is a UUID that noble cannot take';
      return unreachable(remote, `${shortUuid(remote.uuid)} ${why} on ${peer.system.name}. Use a dongle (serial:).`);
    });
    return { uuid: uuidOf(service), characteristics };
  }

  let closing = false;
  // An answer may come in one burst with the link's end, as from a device that restarts. Its caller hears first.
  void peer.ended.then((reason) => setImmediate(() => closing || onLost(reason)));
  return {
    get mtu() {
      return peer.mtu;
    },
    hidesRefusals: peer.system.hidesRefusals,
    async discover() {
      const described: RemoteService[] = [];
      for (const service of services) described.push(await describe(service));
      return described;
    },
    flush: () => outbox.flush(),
    close() {
      closing = true;
      return peer.close();
    },
  };
}

async function characteristicsOf(peer: Peer, service: Service, all: readonly Service[]): Promise<Characteristic[]> {
  const twins = all.filter(({ uuid }) => uuid === service.uuid);
  // The addon asks the first service of a UUID, and noble gives the answer to the last.
  if (twins[0] !== service || isFatal(service, peer.system)) return [];
  try {
    return await peer.call((done) => twins.at(-1)?.discoverCharacteristics([], done));
  } catch (error) {
    // Windows keeps some services to itself, such as HID, and that must not hide the others.
    if (error instanceof RefusedError && error.detail?.includes('Access denied')) return [];
    throw error;
  }
}
