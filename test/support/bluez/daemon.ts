import { privateBus } from './bus.ts';
import { deviceObject } from './device.ts';
import { failure } from './gatt.ts';

/**
 * A stand-in for bluetoothd, which is all that Chromium and gattkit see of a radio on a Linux desktop. It follows the
 * source of BlueZ 5.66, and its devices are simulated ones. `powered` has an entry for each adapter.
 */
export async function startBluez(daemonPath, { powered = [true] } = {}) {
  const bus = await privateBus(daemonPath, 'org.bluez');
  const agents = agentManager(bus);
  const adapters = powered.map((on, index) => adapterObject(bus, index, on));
  let count = 0;

  /** Puts a device in range, under an address that nobody has seen. `deviceObject` has the traits. */
  function add(simulated, { adapter = 0, ...traits } = {}) {
    const address = `C0:00:00:00:00:${(++count).toString(16).padStart(2, '0').toUpperCase()}`;
    const { path, devices, scanners } = adapters[adapter];
    const device = deviceObject({ bus, adapter: path, askAgent: agents.ask }, address, simulated, traits);
    devices.push(device);
    if (scanners.size > 0) device.heard();
    return device;
  }
  return {
    address: bus.address,
    calls: bus.calls,
    arrivals: bus.arrivals,
    departures: bus.departures,
    adapters,
    agents,
    add,
    quit: bus.quit,
    catchUp: bus.catchUp,
    close: bus.close,
  };
}

/** Scans for as long as any program wants it to. A device keeps its last signal strength until the scan ends. */
function adapterObject(bus, index, powered) {
  const path = `/org/bluez/hci${index}`;
  const [devices, scanners, filters] = [[], new Set(), new Set()];
  const stop = (sender) => {
    if (!scanners.delete(sender) || scanners.size > 0) return;
    for (const device of devices) device.set('RSSI', undefined);
    bus.set(path, 'Discovering', false);
  };
  const methods = {
    SetDiscoveryFilter: (filter, sender) => void filters[Object.keys(filter).length > 0 ? 'add' : 'delete'](sender),
    StartDiscovery(sender) {
      if (!bus.get(path, 'Powered')) throw failure('NotReady', 'Resource Not Ready');
      if (scanners.has(sender)) throw failure('InProgress', 'Operation already in progress');
      if (scanners.add(sender).size === 1) bus.set(path, 'Discovering', true);
      setImmediate(() => scanners.size > 0 && devices.forEach((device) => device.heard()));
    },
    StopDiscovery(sender) {
      if (!scanners.has(sender)) throw failure('Failed', 'No discovery started');
      stop(sender);
    },
    RemoveDevice: (wanted) => devices.find((device) => device.path === wanted).forget(),
  };
  const properties = { Address: ['s', '00:00:5E:00:53:01'], Alias: ['s', 'test'], Powered: ['b', powered] };
  bus.add(path, 'org.bluez.Adapter1', { ...properties, Discovering: ['b', false] }, methods);
  // A fault of its own: a program that leaves a filter behind is taken for the one that is scanning.
  bus.departures.add((sender) => stop(filters.delete(sender) && scanners.size === 1 ? [...scanners][0] : sender));
  return { path, devices, scanners, scan: methods.StartDiscovery, power: (on) => bus.set(path, 'Powered', on) };
}

/** The first of `registered` is the default. It is asked about any device, unless the caller of Pair has its own. */
function agentManager(bus) {
  const registered = [];
  const take = (sender) => {
    const index = registered.findIndex((agent) => agent.sender === sender);
    return index < 0 ? [] : registered.splice(index, 1);
  };
  bus.add(
    '/org/bluez',
    'org.bluez.AgentManager1',
    {},
    {
      RegisterAgent(path, capability, sender) {
        if (registered.some((agent) => agent.sender === sender)) throw failure('AlreadyExists', 'Already Exists');
        registered.push({ path, capability, sender });
      },
      RequestDefaultAgent: (_, sender) => void registered.unshift(...take(sender)),
      UnregisterAgent: (_, sender) => void take(sender),
    },
  );
  bus.departures.add(take);
  return {
    registered,
    async ask(method, device, number, caller) {
      const { sender, path } = registered.find((agent) => agent.sender === caller) ?? registered[0];
      const args = { RequestConfirmation: ['ou', [device, number]], DisplayPasskey: ['ouq', [device, number, 0]] };
      return bus.call(sender, path, 'org.bluez.Agent1', method, ...(args[method] ?? ['o', [device]]));
    },
  };
}
