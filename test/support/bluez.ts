import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { hexNumber } from '@gattkit/core/bytes/hex.ts';
import { Session, Silence } from '@gattkit/firmware-sim/device/session.ts';
import { busError, privateBus } from './bus.ts';

const ADAPTER = '/org/bluez/hci0';
const done = () => undefined;
const failure = (name, text) => busError(`org.bluez.Error.${name}`, text);

/** The ATT codes that BlueZ has an error of its own for. */
const REFUSALS = {
  0x02: ['NotPermitted', 'Read not permitted'],
  0x03: ['NotPermitted', 'Write not permitted'],
  0x05: ['NotPermitted', 'Not paired'],
  0x08: ['NotAuthorized', 'Operation Not Authorized'],
  0x0d: ['InvalidArguments', 'Invalid Length'],
  0x0f: ['NotPermitted', 'Not paired'],
};

/** A stand-in for BlueZ, which is all that Chromium on Linux sees of a radio. Its devices are simulated ones. */
export async function startBluez(daemonPath) {
  const bus = await privateBus(daemonPath, 'org.bluez');
  const inRange = new Set();
  let count = 0;
  bus.add('/org/bluez', 'org.bluez.AgentManager1', {}, { RegisterAgent: done, RequestDefaultAgent: done });
  bus.add(
    ADAPTER,
    'org.bluez.Adapter1',
    { Address: ['s', '00:00:5E:00:53:01'], Alias: ['s', 'test'], Powered: ['b', true], Discovering: ['b', false] },
    {
      SetDiscoveryFilter: done,
      StartDiscovery() {
        bus.set(ADAPTER, 'Discovering', true);
        for (const path of inRange) bus.set(path, 'RSSI', -50);
      },
      StopDiscovery: () => bus.set(ADAPTER, 'Discovering', false),
    },
  );

  /** Puts a device in range, under an address that the browser has never seen. `hangUp` is how long ending a link takes. */
  function add(simulated, { hangUp = 0 } = {}) {
    const address = `C0:00:00:00:00:${hexNumber(++count, 2).slice(2)}`;
    const path = `${ADAPTER}/dev_${address.replaceAll(':', '_')}`;
    let disconnect;
    const properties = {
      Address: ['s', address],
      Name: ['s', simulated.name],
      Alias: ['s', simulated.name],
      Adapter: ['o', ADAPTER],
      RSSI: ['n', -50],
      UUIDs: ['as', []],
      Paired: ['b', false],
      Connected: ['b', false],
      ServicesResolved: ['b', false],
    };
    bus.add(path, 'org.bluez.Device1', properties, {
      Connect: () => void (disconnect ??= connect(bus, path, simulated.firmware, () => (disconnect = undefined))),
      async Disconnect() {
        if (hangUp) await sleep(hangUp);
        await disconnect?.();
      },
    });
    inRange.add(path);
    return {
      address,
      async remove() {
        await disconnect?.();
        inRange.delete(path);
        bus.remove(path);
      },
    };
  }
  return { address: bus.address, add, close: bus.close };
}

/** Publishes a device's attributes for as long as the link lasts. Returns the function that ends it. */
function connect(bus, device, firmware, onEnd) {
  const paths = new Map();
  const pending = new Set();
  // What the firmware sends after an acknowledgement must not overtake it, and an answer takes a few microtasks.
  const notify = (cell, bytes) => setImmediate(() => bus.set(paths.get(cell), 'Value', Buffer.from(bytes)));
  const session = new Session(firmware, { notify, drop: () => void disconnect() });

  /** The call under way fails first, and only then is the link reported gone. */
  async function disconnect() {
    session.close();
    await nextTurn();
    for (const reject of pending) reject(failure('Failed', 'Operation failed with ATT error: 0x0e'));
    await nextTurn();
    bus.set(device, 'ServicesResolved', false);
    bus.set(device, 'Connected', false);
    bus.remove(`${device}/`);
    onEnd();
  }

  const request = (work) =>
    new Promise((resolve, reject) => {
      pending.add(reject);
      work(resolve).then(resolve, (error) => {
        if (error instanceof Silence) return;
        const other = ['Failed', `Operation failed with ATT error: ${hexNumber(error.attCode, 2)}`];
        reject(failure(...(REFUSALS[error.attCode] ?? other)));
      });
    });

  /** BlueZ announces a value that it has read just as it does a notification. */
  const read = async (path, work) => {
    const value = await request(work);
    bus.set(path, 'Value', Buffer.from(value));
    return value;
  };

  let handle = 0;
  const child = (parent, kind) => `${parent}/${kind}${(++handle).toString(16).padStart(4, '0')}`;
  const valued = (uuid) => ({ UUID: ['s', uuid], Value: ['ay', Buffer.alloc(0)] });

  function publish(cell, service) {
    const path = child(service, 'char');
    const { uuid, properties } = cell.profile;
    const flags = properties.map((property) => property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
    const configure = async (bits) => {
      await request(() => session.writeDescriptor(cell, cell.descriptors[0], Uint8Array.of(bits, 0)));
      bus.set(path, 'Notifying', bits !== 0);
    };
    paths.set(cell, path);
    bus.add(
      path,
      'org.bluez.GattCharacteristic1',
      { ...valued(uuid), Service: ['o', service], Flags: ['as', flags], Notifying: ['b', false] },
      {
        ReadValue: () => read(path, () => session.read(cell)),
        WriteValue: (value, { type }) =>
          type.value === 'command'
            ? void session.write(cell, new Uint8Array(value), 'command').catch(done)
            : request((acknowledge) => session.write(cell, new Uint8Array(value), 'request', acknowledge)),
        StartNotify: () => configure(properties.includes('notify') ? 1 : 2),
        StopNotify: () => configure(0),
      },
    );
    for (const descriptor of cell.descriptors) {
      const at = child(path, 'desc');
      bus.add(
        at,
        'org.bluez.GattDescriptor1',
        { ...valued(descriptor.uuid), Characteristic: ['o', path] },
        {
          ReadValue: () => read(at, () => session.readDescriptor(cell, descriptor)),
          WriteValue: (value) => request(() => session.writeDescriptor(cell, descriptor, new Uint8Array(value))),
        },
      );
    }
  }

  bus.set(device, 'Connected', true);
  // BlueZ keeps Generic Access, the first service, to itself.
  for (const { uuid, cells } of firmware.services.slice(1)) {
    const service = child(device, 'service');
    bus.add(service, 'org.bluez.GattService1', { UUID: ['s', uuid], Device: ['o', device], Primary: ['b', true] });
    for (const cell of cells) publish(cell, service);
  }
  bus.set(device, 'ServicesResolved', true);
  return disconnect;
}
