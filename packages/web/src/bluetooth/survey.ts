/// <reference types="web-bluetooth" />

// A browser fires no event when a device's services change. Worse, Chromium knows an attribute by its handle, and keeps
// its object, old UUID and all, for whatever comes to have that handle. Only a search by UUID shows what is really
// there. None of this reaches the radio.

export interface Surveyed {
  readonly service: BluetoothRemoteGATTService;
  readonly characteristics: readonly BluetoothRemoteGATTCharacteristic[];
}

export type List = <Item>(call: () => Promise<Item[]>) => Promise<Item[]>;

const orNone: List = (call) => call().catch(() => []);

/** The browser's objects, as it has them now. */
export async function survey(server: BluetoothRemoteGATTServer, list = orNone): Promise<Surveyed[]> {
  const services = await list(() => server.getPrimaryServices());
  return Promise.all(
    services.map(async (service) => ({ service, characteristics: await list(() => service.getCharacteristics()) })),
  );
}

/** Whether the object still stands for a characteristic with its UUID, in a service with its service's. */
export async function isIntact(
  server: BluetoothRemoteGATTServer,
  characteristic: BluetoothRemoteGATTCharacteristic,
): Promise<boolean> {
  const { service, uuid } = characteristic;
  const [services, twins] = await Promise.all([
    orNone(() => server.getPrimaryServices(service.uuid)),
    orNone(() => service.getCharacteristics(uuid)),
  ]);
  return services.includes(service) && twins.includes(characteristic);
}

export async function areIntact(server: BluetoothRemoteGATTServer, found: readonly Surveyed[]): Promise<boolean> {
  const all = found.flatMap(({ characteristics }) => characteristics);
  return (await Promise.all(all.map((each) => isIntact(server, each)))).every(Boolean);
}

export function sameObjects(a: readonly Surveyed[], b: readonly Surveyed[]): boolean {
  const objectsOf = (found: readonly Surveyed[]): object[] =>
    found.flatMap(({ service, characteristics }) => [service, ...characteristics]);
  const [some, others] = [objectsOf(a), new Set(objectsOf(b))];
  return some.length === others.size && some.every((object) => others.has(object));
}
