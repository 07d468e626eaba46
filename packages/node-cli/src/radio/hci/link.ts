import { AttributeType } from '@gattkit/core/att/opcodes.ts';
import { shortUuid, uuid16 } from '@gattkit/core/att/uuid.ts';
import type { Caller, Link, RemoteAttribute, RemoteCharacteristic } from '@gattkit/core/client/transport.ts';
import { DisconnectedError, ProtocolError } from '@gattkit/core/errors.ts';
import type { Bearer } from './bearer.ts';
import { discoverDescriptors, discoverServices, type FoundAttribute, type FoundCharacteristic } from './discovery.ts';
import { readValue, writeValue } from './values.ts';

/** Negotiates the MTU on a new connection, and makes it a link. Everything goes by handle, so twins stay apart. */
export async function hciLink(bearer: Bearer, onLost: (reason: string) => void, signal: AbortSignal): Promise<Link> {
  const giveUp = (): void => void bearer.disconnect();
  if (signal.aborted) giveUp();
  signal.addEventListener('abort', giveUp);
  const reason = await Promise.race([bearer.exchangeMtu(), bearer.ended]);
  signal.removeEventListener('abort', giveUp);
  if (typeof reason === 'string')
    throw new DisconnectedError(`The link to ${bearer.address} was lost (${reason}) while connecting.`);

  let closing = false;
  // An answer may come in one burst with the link's end, as from a device that restarts. Its caller hears first.
  void bearer.ended.then((why) => setImmediate(() => closing || onLost(why)));
  return {
    mtu: bearer.mtu,
    async discover() {
      const services = await discoverServices(bearer);
      return services.map(({ uuid, characteristics }) => ({
        uuid,
        characteristics: characteristics.map((found) => remoteCharacteristic(bearer, found)),
      }));
    },
    catchUp: () => bearer.roundTrip(),
    flush: () => bearer.outbox.flush(),
    close() {
      closing = true;
      return bearer.disconnect();
    },
  };
}

function remoteAttribute(bearer: Bearer, { uuid, handle }: FoundAttribute): RemoteAttribute {
  return {
    uuid,
    handle,
    read: (caller) => readValue(bearer, handle, caller),
    write: (bytes, caller) => writeValue(bearer, handle, bytes, caller),
  };
}

function remoteCharacteristic(bearer: Bearer, found: FoundCharacteristic): RemoteCharacteristic {
  const { uuid, handle, properties } = found;
  let known: RemoteAttribute[] | undefined;
  const descriptors = async (): Promise<RemoteAttribute[]> =>
    (known ??= (await discoverDescriptors(bearer, found)).map((descriptor) => remoteAttribute(bearer, descriptor)));

  async function configure(bits: number, caller: Caller): Promise<void> {
    const configuration = (await descriptors()).find((each) => each.uuid === uuid16(AttributeType.clientConfiguration));
    if (configuration === undefined)
      throw new ProtocolError(`${shortUuid(uuid)} has no 0x2902 descriptor to subscribe with.`);
    await configuration.write(Uint8Array.of(bits, 0), caller);
  }

  return {
    ...remoteAttribute(bearer, found),
    properties,
    descriptors,
    writeWithoutResponse: (bytes) => bearer.command(bearer.requests.writeRequest(handle, Buffer.from(bytes), true)),
    subscribe(listener, caller) {
      bearer.listeners.set(handle, listener);
      return configure(properties.includes('notify') ? 1 : 2, caller);
    },
    unsubscribe: (caller) => configure(0, caller),
  };
}
