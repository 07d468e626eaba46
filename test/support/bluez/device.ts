import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { attClient } from './att.ts';
import { failure, gattObjects } from './gatt.ts';

/**
 * A device as src/device.c has it: an object from when it is first heard, until it is removed. The 30 seconds after
 * which bluetoothd removes one that is neither paired nor trusted never pass here; call `forget()`.
 * - `hangUp`: how long ending a link takes, which in bluetoothd is 2 seconds;
 * - `cache: false`: as with `Cache = no`, its attributes go with each link;
 * - `tellsMtu: false`: as before 5.62;
 * - `advertises`: the UUIDs that it has before it has been discovered;
 * - `failures`: the errors of its first attempts to connect; `stalls`: it takes no connection until `accept()`;
 * - `fading`: loses an entry for each link that ends as soon as it has been reported made;
 * - `pairing`: `{ method, number }`, what the agent is asked when it refuses for want of security.
 */
export function deviceObject({ bus, adapter, askAgent }, address, simulated, traits) {
  const { hangUp = 0, failures = [], stalls = false, fading = [], pairing } = traits;
  const { cache = true, tellsMtu = true, advertises = [] } = traits;
  const path = `${adapter}/dev_${address.replaceAll(':', '_')}`;
  const set = (property, value) => bus.get(path, property) !== value && bus.set(path, property, value);
  const gatt = gattObjects(bus, path, () => att, tellsMtu);
  let att, cancel;

  /** The call under way fails first, and only then is the link reported gone. */
  async function drop() {
    if (!att) return;
    att.close();
    att = undefined;
    gatt.disconnected();
    if (!cache) gatt.forget();
    await nextTurn();
    set('ServicesResolved', false);
    set('Connected', false);
  }

  async function pair(sender) {
    if (bus.get(path, 'Paired')) return true;
    if (!pairing) return false;
    const { method, number } = pairing;
    const answer = await askAgent(method, path, number, sender).catch(() => undefined);
    const paired = answer !== undefined && (method !== 'RequestPasskey' || answer.body[0] === number);
    set('Paired', paired);
    return paired;
  }

  const methods = {
    async Connect() {
      if (att) return;
      if (cancel) throw failure('Failed', 'Operation already in progress');
      if (failures.length > 0) throw failure('Failed', failures.shift());
      if (stalls || !device.inRange) await new Promise((...ends) => ([device.accept, cancel] = ends));
      cancel = undefined;
      const link = (att = attClient(simulated.peripheral, { onValue: gatt.notified, onDrop: drop, secure: pair }));
      set('Connected', true);
      // The answer comes before the services are known.
      nextTurn()
        .then(() => (fading.shift() ? drop() : undefined))
        .then(() => link.exchangeMtu())
        .then(gatt.connected)
        .then(() => att === link && set('ServicesResolved', true))
        .catch(() => undefined);
    },
    async Disconnect() {
      cancel?.(failure('Failed', 'br-connection-canceled'));
      cancel = undefined;
      if (att && hangUp) await sleep(hangUp);
      await drop();
    },
    async Pair(sender) {
      if (bus.get(path, 'Paired')) throw failure('AlreadyExists', 'Already Exists');
      if (!(await pair(sender))) throw failure('AuthenticationFailed', 'Authentication Failed');
    },
  };

  const device = {
    address,
    path,
    inRange: true,
    get: (property) => bus.get(path, property),
    set,
    get connecting() {
      return cancel !== undefined;
    },
    /** As another program would. */
    connect: methods.Connect,
    disconnect: methods.Disconnect,
    subscribeAll: gatt.subscribeAll,
    /** A signal that has not changed is not announced. */
    heard() {
      if (!device.inRange || att) return;
      if (device.get('Address')) return void set('RSSI', -50);
      const properties = {
        Address: ['s', address],
        AddressType: ['s', 'random'],
        Name: ['s', simulated.name],
        Alias: ['s', simulated.name],
        Adapter: ['o', adapter],
        RSSI: ['n', -50],
        UUIDs: ['as', advertises],
        ...Object.fromEntries(
          ['Paired', 'Trusted', 'Blocked', 'Connected', 'ServicesResolved'].map((name) => [name, ['b', false]]),
        ),
      };
      bus.add(path, 'org.bluez.Device1', properties, methods);
    },
    async forget() {
      await methods.Disconnect();
      gatt.forget();
      bus.remove(path);
    },
    async remove() {
      device.inRange = false;
      await drop();
      await device.forget();
    },
  };
  return device;
}
