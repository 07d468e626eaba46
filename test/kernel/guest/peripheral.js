// Makes hci1 a device called Vault whose security manager is the kernel's. Its fff1 takes writes only on a link that was
// paired with protection against a man in the middle. The argument is what it tells a central that it has.

import { Message, systemBus, Variant } from '@jellybrick/dbus-next';

const PASSKEY = 246810;
const bus = systemBus();
const variants = (properties) =>
  Object.fromEntries(Object.entries(properties).map(([name, typed]) => [name, new Variant(...typed)]));

const OBJECTS = {
  '/vault/service': { 'org.bluez.GattService1': variants({ UUID: ['s', 'fff0'], Primary: ['b', true] }) },
  '/vault/service/bolt': {
    'org.bluez.GattCharacteristic1': variants({
      UUID: ['s', 'fff1'],
      Service: ['o', '/vault/service'],
      Flags: ['as', ['write', 'encrypt-authenticated-write']],
    }),
  },
};
const ADVERTISEMENT = variants({ Type: ['s', 'peripheral'], LocalName: ['s', 'Vault'], Discoverable: ['b', true] });

const methods = {
  GetManagedObjects: ({ path }) => ['a{oa{sa{sv}}}', [path === '/vault' ? OBJECTS : {}]],
  GetAll: () => ['a{sv}', [ADVERTISEMENT]],
  WriteValue: ({ body }) => console.log(`received ${body[0].toString('hex')}`),
  RequestPasskey: () => ['u', [PASSKEY]],
  RequestConfirmation: ({ body }) => console.log(`shows ${String(body[1]).padStart(6, '0')}`),
};
bus.addMethodHandler((call) => {
  bus.send(Message.newMethodReturn(call, ...(methods[call.member]?.(call) ?? [])));
  return true;
});

const call = (path, type, member, signature, ...body) =>
  bus.call(new Message({ destination: 'org.bluez', path, interface: `org.bluez.${type}`, member, signature, body }));
await call('/org/bluez', 'AgentManager1', 'RegisterAgent', 'os', '/agent', process.argv[2]);
await call('/org/bluez/hci1', 'GattManager1', 'RegisterApplication', 'oa{sv}', '/vault', {});
await call('/org/bluez/hci1', 'LEAdvertisingManager1', 'RegisterAdvertisement', 'oa{sv}', '/advertisement', {});
console.log('ready');
