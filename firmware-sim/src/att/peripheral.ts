import type { TypedAddress } from '@gattkit/core/hci/address.ts';
import { Channel } from '@gattkit/core/hci/constants.ts';
import type { PeripheralConnection, PeripheralLink } from '../controller/peripheral.ts';
import type { Firmware } from '../device/firmware.ts';
import type { SecurityPolicy } from '../security/policy.ts';
import { Responder } from '../security/responder.ts';
import { AttServer } from './server.ts';

/** The firmware's L2CAP channels on one link, which was made to the address `own`: an ATT server and a security manager. */
export function servePeripheral(
  firmware: Firmware,
  policy: SecurityPolicy,
  own: TypedAddress,
  link: PeripheralLink,
): PeripheralConnection {
  const addresses = { central: link.central, peripheral: own };
  const security = new Responder(policy, addresses, (pdu) => link.send(Channel.security, pdu));
  const server = new AttServer(
    firmware,
    (pdu) => link.send(Channel.att, pdu),
    () => link.drop(),
    (cell) => security.admit(cell),
  );
  return {
    receive(channel, payload) {
      if (channel === Channel.att) server.receive(payload);
      if (channel === Channel.security) security.receive(payload);
    },
    encrypt: (value, { rand, ediv }) => security.encrypt({ value, rand, ediv }),
    keyFor: (id) => security.keysFor(id)[0]?.value,
    closed() {
      server.close();
      security.close();
    },
  };
}
