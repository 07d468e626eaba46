import { shortUuid } from '@gattkit/core/att/uuid.ts';
import { busError } from './bus.ts';

export const failure = (name, text) => busError(`org.bluez.Error.${name}`, text);

/** The ATT codes that BlueZ has an error of its own for. */
const REFUSALS = {
  0x02: ['NotPermitted', 'Read not permitted'],
  0x03: ['NotPermitted', 'Write not permitted'],
  0x05: ['NotPermitted', 'Not paired'],
  0x06: ['NotSupported', 'Operation is not supported'],
  0x07: ['InvalidArguments', 'Invalid offset'],
  0x08: ['NotAuthorized', 'Operation Not Authorized'],
  0x0c: ['NotPermitted', 'Not paired'],
  0x0d: ['InvalidArguments', 'Invalid Length'],
  0x0f: ['NotPermitted', 'Not paired'],
  echo: ['Failed', 'Bad address'],
};

const SIGNED = 'authenticated-signed-writes';
const FLAGS = ['broadcast', 'read', 'write-without-response', 'write', 'notify', 'indicate', SIGNED];

/** Generic Access and HID belong to bluetoothd's own drivers. */
const CLAIMED = ['1800', '1812'];

const hex = (number, digits) => number.toString(16).padStart(digits, '0');
const valued = (uuid) => ({ UUID: ['s', uuid], Value: ['ay', Buffer.alloc(0)] });

/**
 * One device's attributes as src/gatt-client.c exports them. They outlast a link, and a service that keeps its handles
 * is never looked into again, whatever the Database Hash says. `link()` is the ATT client, while there is one.
 */
export function gattObjects(bus, device, link, tellsMtu) {
  const mtu = () => (tellsMtu ? link()?.mtu : undefined);
  let services = [];
  const characteristics = () => services.flatMap((service) => service.characteristics);
  const key = ({ handle, end, uuid }) => `${handle} ${end} ${uuid}`;

  async function ask(work) {
    if (!link()) throw failure('Failed', 'Not connected');
    return work(link()).catch((code) => {
      throw failure(...(REFUSALS[code] ?? ['Failed', `Operation failed with ATT error: 0x${hex(code, 2)}`]));
    });
  }

  /** A value that has been read is announced just as a notification is. */
  const reader = (path, handle) => async (options) => {
    const value = await ask((att) => att.read(handle, options.offset?.value));
    bus.set(path, 'Value', value);
    return value;
  };

  function configure({ descriptors, bits }, on) {
    const descriptor = descriptors.find(({ uuid }) => shortUuid(uuid) === '2902');
    return ask(async (att) => descriptor && att.write(descriptor.handle, Buffer.of(on ? (bits & 0x10 ? 1 : 2) : 0, 0)));
  }

  function stopNotify(characteristic, sender) {
    if (!characteristic.subscribers.delete(sender)) return false;
    if (characteristic.subscribers.size > 0) return true;
    // Nobody waits for the device's answer.
    configure(characteristic, false).catch(() => undefined);
    bus.set(characteristic.path, 'Notifying', false);
    return true;
  }

  function publish(characteristic, service) {
    const { handle, bits, value: valueHandle, uuid, descriptors } = characteristic;
    const path = (characteristic.path = `${service}/char${hex(handle, 4)}`);
    const flags = FLAGS.filter((_, bit) => (bits >> bit) & 1);
    let writing = false;
    const properties = {
      Service: ['o', service],
      Flags: ['as', flags],
      Notifying: ['b', false],
      MTU: ['q', mtu()],
    };
    bus.add(
      path,
      'org.bluez.GattCharacteristic1',
      { ...valued(uuid), ...properties },
      {
        ReadValue: reader(path, valueHandle),
        async WriteValue(value, { type }) {
          if (writing) throw failure('InProgress', 'In Progress');
          if (type.value === 'command') {
            if (value.length > link()?.mtu - 3) throw failure('Failed', 'Failed to initiate write');
            const signed = flags.includes(SIGNED) && !bus.get(device, 'Paired');
            return ask(async (att) => att.command(valueHandle, value, signed));
          }
          writing = true;
          await ask((att) => att.write(valueHandle, value, type.value === 'reliable')).finally(() => (writing = false));
        },
        async StartNotify(sender) {
          if (!(bits & 0x30)) throw failure('NotSupported', 'Operation is not supported');
          const first = characteristic.subscribers.size === 0;
          characteristic.subscribers.add(sender);
          if (!first || !link()) return;
          await configure(characteristic, true).catch((error) => {
            characteristic.subscribers.delete(sender);
            throw error;
          });
          bus.set(path, 'Notifying', true);
        },
        StopNotify(sender) {
          if (!stopNotify(characteristic, sender)) throw failure('Failed', 'No notify session started');
        },
      },
    );
    for (const descriptor of descriptors) {
      const at = `${path}/desc${hex(descriptor.handle, 4)}`;
      bus.add(
        at,
        'org.bluez.GattDescriptor1',
        { ...valued(descriptor.uuid), Characteristic: ['o', path] },
        {
          ReadValue: reader(at, descriptor.handle),
          async WriteValue(value) {
            if (shortUuid(descriptor.uuid) === '2902') throw failure('NotPermitted', 'Write not permitted');
            await ask((att) => att.write(descriptor.handle, value));
          },
        },
      );
    }
  }

  async function discover() {
    const att = link();
    const found = await att.services();
    const fresh = [];
    for (const service of found.filter((each) => !services.some((known) => key(known) === key(each)))) {
      const own = (await att.characteristics(service)).map((each) => ({ ...each, subscribers: new Set() }));
      fresh.push({ ...service, path: `${device}/service${hex(service.handle, 4)}`, characteristics: own });
    }
    if (link() !== att) return;
    const stays = (service) => found.some((each) => key(each) === key(service));
    for (const { path } of services.filter((service) => !stays(service))) bus.remove(path);
    services = [...services.filter(stays), ...fresh];
    for (const { path, uuid, characteristics } of fresh.filter(({ uuid }) => !CLAIMED.includes(shortUuid(uuid)))) {
      bus.add(path, 'org.bluez.GattService1', { UUID: ['s', uuid], Device: ['o', device], Primary: ['b', true] });
      for (const characteristic of characteristics) publish(characteristic, path);
    }
    bus.set(device, 'UUIDs', [...new Set(found.map(({ uuid }) => uuid))]);
  }

  bus.departures.add((sender) => characteristics().forEach((each) => stopNotify(each, sender)));
  const tellsOfChanges = ({ uuid }) => shortUuid(uuid) === '2a05';
  return {
    /** Subscriptions outlast a link too. Nobody is told the new MTU of an object that has. */
    async connected() {
      await discover();
      for (const each of characteristics()) {
        bus.set(each.path, 'MTU', mtu(), { quietly: true });
        if (each.subscribers.size > 0 || tellsOfChanges(each)) await configure(each, true).catch(() => undefined);
      }
    },
    disconnected: () => characteristics().forEach(({ path }) => bus.set(path, 'MTU', undefined, { quietly: true })),
    notified(handle, value) {
      const characteristic = characteristics().find((each) => each.value === handle);
      // Once for each subscriber, and each signal goes to them all.
      characteristic?.subscribers.forEach(() => bus.set(characteristic.path, 'Value', value));
      if (characteristic && tellsOfChanges(characteristic)) void discover();
    },
    /** Joins every subscription that there is. */
    subscribeAll: (sender) =>
      characteristics().forEach(({ subscribers }) => subscribers.size && subscribers.add(sender)),
    forget() {
      services = [];
      bus.remove(`${device}/`);
    },
  };
}
