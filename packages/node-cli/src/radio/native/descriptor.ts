import { CLIENT_CONFIGURATION } from '@gattkit/core/att/opcodes.ts';
import { shortUuid, uuid16 } from '@gattkit/core/att/uuid.ts';
import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import type { RemoteAttribute } from '@gattkit/core/client/transport.ts';
import { UsageError } from '@gattkit/core/errors.ts';
import type { Descriptor } from '@stoprocent/noble';
import { hasTwin, isFatal, uuidOf } from './naming.ts';
import type { Peer } from './peer.ts';
import { MACOS } from './system.ts';

/** Core Bluetooth makes a number of each of these, and the addon gives its decimal digits for the bytes. */
const NUMBERS_ON_MACOS = [0x2900, 0x2902, 0x2903].map(uuid16);

export function remoteDescriptor(peer: Peer, descriptor: Descriptor, all: readonly Descriptor[]): RemoteAttribute {
  const { system } = peer;
  const uuid = uuidOf(descriptor);
  if (hasTwin(descriptor, all) || isFatal(descriptor, system)) {
    const why = `noble cannot single out the descriptor ${shortUuid(uuid)} on ${system.name}. Use a dongle (serial:).`;
    const refuse = (): Promise<never> => Promise.reject(new UsageError(why));
    return { uuid, read: refuse, write: refuse };
  }
  return {
    uuid,
    async read() {
      const data = await peer.call<Buffer>((done) => descriptor.readValue(done));
      const digits = system === MACOS && NUMBERS_ON_MACOS.includes(uuid) && /^\d+$/.test(data.toString());
      return Uint8Array.from(digits ? u16Bytes(Number(data.toString())) : data);
    },
    async write(bytes) {
      // Core Bluetooth would end the process.
      if (system === MACOS && uuid === CLIENT_CONFIGURATION) {
        throw new UsageError('macOS lets no program write the descriptor 2902. Subscribe to the characteristic.');
      }
      await peer.call((done) => descriptor.writeValue(Buffer.from(bytes), done));
    },
  };
}
