import { setTimeout as sleep } from 'node:timers/promises';
import { Addon, advertisedServices, Bearer, byUuid, checkBuffer, describeCharacteristics, nobleUuid } from './addon.ts';

const idOf = ({ address }) => address.replaceAll(':', '').toLowerCase();

/** Services that Windows keeps to itself. */
const RESERVED = ['1812'];

/** lib/win/src, on WinRT. */
export class NobleWinrt extends Addon {
  #peripherals = new Map();
  #named = new Set();

  stop() {
    for (const id of this.#peripherals.keys()) this.#release(id);
    super.stop();
  }

  /** Each packet replaces all but the name, and only an advertisement counts as connectable. */
  heard(device) {
    const report = (connectable, serviceUuids) => {
      const localName = this.#named.has(device) ? device.name : null;
      this.report(idOf(device), device.address.toLowerCase(), 'random', connectable, { localName, serviceUuids });
    };
    report(true, advertisedServices(device));
    this.#named.add(device);
    report(false, []);
  }

  /** It says "connect" as soon as it has an object for the device. The session that makes the link comes later. */
  async connect(id) {
    this.checkRunning();
    await sleep(1);
    if (!this.#survives()) return;
    const peripheral = { subscribed: new Set(), waiting: new Set(), hasDevice: true };
    this.#peripherals.set(id, peripheral);
    this.post('connect', id, null);
    await sleep(1);
    if (!this.#survives()) return;
    this.post('onMtu', id, 23);
    peripheral.hasSession = true;
    const device = this.world.devices.find((each) => idOf(each) === id);
    await sleep(1);
    const bearer = await Bearer.connect(this.world, device, () => this.#lost(id));
    if (!peripheral.hasSession) return bearer.close();
    peripheral.bearer = bearer;
    this.post('onMtu', id, bearer.link.mtu);
    for (const resume of peripheral.waiting) resume();
    peripheral.waiting.clear();
  }

  disconnect(id) {
    this.cancelConnect(id);
    this.post('disconnect', id);
  }

  /** It does not stop a `connect` that is under way. */
  cancelConnect(id) {
    this.checkRunning();
    this.#release(id);
  }

  discoverServices(id) {
    const { peripheral } = this.#find(id);
    const answer = () => {
      const uuids = peripheral.bearer?.services.map(({ uuid }) => nobleUuid(uuid));
      const error = uuids ? null : new Error('Device is unreachable while discovering services');
      if (this.#survives()) this.post('servicesDiscover', id, uuids ?? [], error);
    };
    if (peripheral?.bearer) answer();
    else peripheral?.waiting.add(answer);
  }

  discoverCharacteristics(id, serviceId) {
    const { service } = this.#find(id, serviceId);
    if (!service) return;
    const denied = new Error(`Access denied while discovering characteristics for service ${serviceId}`);
    const result = RESERVED.includes(serviceId) ? [[], denied] : [describeCharacteristics(service), null];
    this.post('characteristicsDiscover', id, serviceId, ...result);
  }

  read(...path) {
    const { characteristic, ask } = this.#find(...path);
    ask?.(characteristic.read, `reading characteristic ${path[2]}`, (error, value) =>
      this.post('read', ...path, error ? null : Buffer.from(value), false, error),
    );
  }

  /** `OnWrite` looks only at whether the call completed, and not at its result. So do the other writes. */
  write(id, serviceId, uuid, data, withoutResponse) {
    const bytes = checkBuffer(data);
    const { characteristic, ask } = this.#find(id, serviceId, uuid);
    const send = (caller) => characteristic[withoutResponse ? 'writeWithoutResponse' : 'write'](bytes, caller);
    ask?.(send, 'writing', () => this.post('write', id, serviceId, uuid, null));
  }

  notify(id, serviceId, uuid, on) {
    const { characteristic, peripheral, ask } = this.#find(id, serviceId, uuid);
    if (!ask) return;
    const done = () => this.post('notify', id, serviceId, uuid, on, null);
    if (peripheral.subscribed.has(characteristic) === on) return done();
    peripheral.subscribed[on ? 'add' : 'delete'](characteristic);
    const onValue = (value) => {
      if (peripheral.subscribed.has(characteristic))
        this.post('read', id, serviceId, uuid, Buffer.from(value), true, null);
    };
    ask((caller) => (on ? characteristic.subscribe(onValue, caller) : characteristic.unsubscribe(caller)), '', done);
  }

  discoverDescriptors(...path) {
    const { characteristic, ask } = this.#find(...path);
    ask?.(characteristic.descriptors, `discovering descriptors for characteristic ${path[2]}`, (error, found = []) => {
      const uuids = found.map(({ uuid }) => nobleUuid(uuid));
      this.post('descriptorsDiscover', ...path, uuids, error);
    });
  }

  readValue(...path) {
    const { characteristic, ask } = this.#find(...path);
    const send = async (caller) => byUuid(await characteristic.descriptors(), path[3]).read(caller);
    ask?.(send, `reading value of descriptor ${path[3]}`, (error, value) =>
      this.post('valueRead', ...path, error ? null : Buffer.from(value), error),
    );
  }

  writeValue(id, serviceId, uuid, descriptorId, data) {
    const bytes = checkBuffer(data);
    const { characteristic, ask } = this.#find(id, serviceId, uuid);
    const send = async (caller) => byUuid(await characteristic.descriptors(), descriptorId).write(bytes, caller);
    ask?.(send, 'writing', () => this.post('valueWrite', id, serviceId, uuid, descriptorId, null));
  }

  /** Nothing orders the news of a lost link and the failure of the call that it cut short. */
  async #lost(id) {
    if (this.world.failsFirst) {
      this.#peripherals.get(id).bearer.close();
      await sleep(20);
    }
    this.#release(id);
    this.post('disconnect', id);
  }

  #release(id) {
    const peripheral = this.#peripherals.get(id);
    if (!peripheral?.hasDevice) return;
    Object.assign(peripheral, { hasDevice: false, hasSession: false });
    peripheral.subscribed.clear();
    peripheral.bearer?.close();
    for (const resume of peripheral.waiting) setTimeout(resume, 10);
  }

  /** Every completion handler is bound to the manager, which `stop` deletes. */
  #survives() {
    if (!this.running) this.world.crash('0xC0000005');
    return this.running;
  }

  #find(id, ...uuids) {
    this.checkRunning();
    // napiToUuid uses std::stoi.
    if (uuids.some((uuid) => uuid.length === 8 && parseInt(uuid, 16) >= 2 ** 31)) this.world.crash('std::out_of_range');
    const peripheral = this.#peripherals.get(id);
    if (!peripheral?.hasDevice) {
      this.world.crash('"device not connected" on standard output');
      return {};
    }
    const service = byUuid(peripheral.bearer?.services, uuids[0]);
    const ask = (send, activity, onResult) =>
      peripheral.bearer.request(send, async ({ value, attCode, cut }) => {
        if (cut) await sleep(10);
        const status = cut ? 'Device is unreachable' : attCode && 'Protocol error';
        if (this.#survives()) onResult(status ? new Error(`${status} while ${activity}`) : null, value);
      });
    return { peripheral, service, characteristic: byUuid(service?.characteristics, uuids[1]), ask };
  }
}
