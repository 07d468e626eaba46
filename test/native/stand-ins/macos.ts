import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Addon, advertisedServices, Bearer, byUuid, checkBuffer, describeCharacteristics, nobleUuid } from './addon.ts';

/** Core Bluetooth's `localizedDescription`, for the codes that the tests use. */
const WORDS = {
  0x02: 'Reading is not permitted.',
  0x03: 'Writing is not permitted.',
  0x04: 'The command is invalid.',
  0x05: 'Authentication is insufficient.',
  0x08: 'Authorization is insufficient.',
  0x0d: "The value's length is invalid.",
  0x0e: 'Unlikely error.',
  0x0f: 'Encryption is insufficient.',
};

/** Core Bluetooth drops writes without response beyond about this many. */
const COMMAND_QUEUE = 20;

/** macOS hides addresses behind a UUID of its own making. */
export const identifierOf = (device) => createHash('md5').update(device.address).digest('hex');

/** lib/mac/src, on Core Bluetooth. A call for something that it cannot find has no answer at all. */
export class NobleMac extends Addon {
  #peripherals = new Map();
  #mtus = new Map();
  #pendingRead = false;

  stop() {
    this.checkRunning();
    for (const { bearer } of this.#peripherals.values()) bearer?.close();
    super.stop();
  }

  heard(device) {
    const report = (fields) => this.report(identifierOf(device), '', 'unknown', true, fields);
    report({ serviceUuids: advertisedServices(device) });
    report({ localName: device.name });
  }

  async connect(id) {
    this.checkRunning();
    const device = this.world.devices.find((each) => identifierOf(each) === id);
    const peripheral = { notifying: new Set(), commands: 0 };
    this.#peripherals.set(id, peripheral);
    const bearer = await Bearer.connect(this.world, device, () => this.#disconnected(id));
    if (this.#peripherals.get(id) !== peripheral) return bearer.close();
    peripheral.bearer = bearer;
    this.post('connect', id, null);
    this.#updateMtu(id, 23);
  }

  disconnect(id) {
    this.checkRunning();
    this.#disconnected(id);
  }

  cancelConnect(id) {
    this.disconnect(id);
  }

  discoverServices(id) {
    const bearer = this.#find(id).bearer;
    if (!bearer) return;
    this.#updateMtu(id, bearer.link.mtu);
    this.post(
      'servicesDiscover',
      id,
      bearer.services.map(({ uuid }) => nobleUuid(uuid)),
      null,
    );
  }

  discoverCharacteristics(id, serviceId) {
    const { service } = this.#find(id, serviceId);
    if (service) this.post('characteristicsDiscover', id, serviceId, describeCharacteristics(service), null);
  }

  read(...path) {
    const { characteristic, peripheral, ask } = this.#find(...path);
    if (!characteristic) return;
    this.#pendingRead = true;
    ask(characteristic.read, (error, value) => this.#didUpdateValue(path, peripheral, characteristic, value, error));
  }

  write(id, serviceId, uuid, data, withoutResponse) {
    const bytes = checkBuffer(data);
    const { characteristic, peripheral, ask } = this.#find(id, serviceId, uuid);
    if (!characteristic) return;
    const done = (error) => this.post('write', id, serviceId, uuid, error);
    if (!withoutResponse) return ask((caller) => characteristic.write(bytes, caller), done);
    done(null);
    if (!characteristic.properties.includes('writeWithoutResponse') || peripheral.commands >= COMMAND_QUEUE) return;
    peripheral.commands++;
    const send = () => characteristic.writeWithoutResponse(bytes.subarray(0, peripheral.bearer.link.mtu - 3));
    ask(
      () => sleep(1).then(send),
      () => peripheral.commands--,
    );
  }

  notify(id, serviceId, uuid, on) {
    const path = [id, serviceId, uuid];
    const { characteristic, peripheral, ask } = this.#find(...path);
    if (!characteristic) return;
    const onValue = (value) => this.#didUpdateValue(path, peripheral, characteristic, value, null);
    ask(
      (caller) => (on ? characteristic.subscribe(onValue, caller) : characteristic.unsubscribe(caller)),
      (error) => {
        if (!error) peripheral.notifying[on ? 'add' : 'delete'](characteristic);
        this.post('notify', ...path, peripheral.notifying.has(characteristic), error);
      },
    );
  }

  discoverDescriptors(...path) {
    const { characteristic, ask } = this.#find(...path);
    if (!characteristic) return;
    ask(characteristic.descriptors, (error, descriptors) => {
      characteristic.found = descriptors;
      const uuids = descriptors.map(({ uuid }) => nobleUuid(uuid));
      this.post('descriptorsDiscover', ...path, uuids, error);
    });
  }

  readValue(...path) {
    const { descriptor, ask } = this.#find(...path);
    if (!descriptor) return;
    ask(descriptor.read, (error, value) => {
      const data = error ? null : Buffer.from(value);
      const isNumber = data && ['2900', '2902', '2903'].includes(path[3]);
      this.post('valueRead', ...path, isNumber ? Buffer.from(String(data.readUInt16LE())) : data, error);
    });
  }

  writeValue(id, serviceId, uuid, descriptorId, data) {
    const bytes = checkBuffer(data);
    const { descriptor, ask } = this.#find(id, serviceId, uuid, descriptorId);
    if (!descriptor) return;
    if (descriptorId === '2902') return this.world.crash('NSInternalInconsistencyException');
    ask(
      (caller) => descriptor.write(bytes, caller),
      (error) => this.post('valueWrite', id, serviceId, uuid, descriptorId, error),
    );
  }

  #didUpdateValue(path, peripheral, characteristic, value, error) {
    const isNotification = !this.#pendingRead && peripheral.notifying.has(characteristic);
    this.#pendingRead = false;
    this.post('read', ...path, error ? null : Buffer.from(value), isNotification, error);
  }

  /** It tells the longest write without response, and only when that differs from what it last told. */
  #updateMtu(id, mtu) {
    if (this.#mtus.get(id) !== mtu) this.post('onMtu', id, mtu - 3);
    this.#mtus.set(id, mtu);
  }

  #disconnected(id) {
    this.#peripherals.get(id)?.bearer?.close();
    if (this.#peripherals.delete(id)) this.post('disconnect', id);
  }

  #find(id, serviceId, uuid, descriptorId) {
    this.checkRunning();
    const peripheral = this.#peripherals.get(id);
    const bearer = peripheral?.bearer;
    const service = byUuid(bearer?.services, serviceId);
    const characteristic = byUuid(service?.characteristics, uuid);
    const words = this.world.words ?? WORDS;
    const ask = (send, onResult) =>
      bearer.request(send, ({ value, attCode, cut }) => {
        if (!cut) onResult(attCode ? new Error(words[attCode] ?? 'Unknown ATT error.') : null, value);
      });
    return {
      peripheral,
      bearer,
      service,
      characteristic,
      descriptor: byUuid(characteristic?.found, descriptorId),
      ask,
    };
  }
}
