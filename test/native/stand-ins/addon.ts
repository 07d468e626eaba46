import { EventEmitter } from 'node:events';
import { shortUuid } from '@gattkit/core/att/uuid.ts';
import { directTransport } from '@gattkit/firmware-sim/direct-transport.ts';

const ADVERTISING_INTERVAL = 10;
const CALLER = { abandoned: false };

/** As the addons spell one: 4, 8 or 32 digits. */
export const nobleUuid = (uuid) =>
  shortUuid(uuid)
    .replace(/-0000-1000-8000-00805f9b34fb$/, '')
    .replaceAll('-', '');

/** The addons look everything up by UUID, and take the first. */
export const byUuid = (attributes, uuid) => attributes?.find((attribute) => nobleUuid(attribute.uuid) === uuid);

export function checkBuffer(data) {
  if (!Buffer.isBuffer(data)) throw new TypeError('There should be a Buffer');
  return new Uint8Array(data);
}

/**
 * What the two addons of `@stoprocent/noble` 2.8.0 share: lib/common in its package. `world` has the simulated
 * `devices`, and the adapter's first `state`.
 */
export class Addon extends EventEmitter {
  /** The thread-safe function, which holds the event loop from `start` to `stop`. */
  #callback;
  #scan;

  constructor(world) {
    super();
    this.world = world;
  }

  get running() {
    return this.#callback !== undefined;
  }

  start() {
    this.#callback = setInterval(() => undefined, 60_000);
    this.setState(this.world.state ?? 'poweredOn');
  }

  stop() {
    clearInterval(this.#callback);
    clearInterval(this.#scan);
    this.#callback = undefined;
  }

  setState(state) {
    if (state !== 'poweredOn') clearInterval(this.#scan);
    this.post('stateChange', state);
  }

  startScanning() {
    this.checkRunning();
    clearInterval(this.#scan);
    this.#scan = setInterval(() => {
      for (const device of this.world.devices) if (!device.connected) this.heard(device);
    }, ADVERTISING_INTERVAL);
    this.post('scanStart');
  }

  stopScanning() {
    this.checkRunning();
    clearInterval(this.#scan);
    this.post('scanStop');
  }

  checkRunning() {
    if (!this.running) throw new TypeError('BLEManager has already been cleaned up');
  }

  /** Events cross from another thread, in order. Stopping drops them, and what a listener throws is swallowed. */
  post(...event) {
    setImmediate(() => {
      try {
        if (this.running) this.emit(...event);
      } catch {
        // As in ThreadSafeCallback.h.
      }
    });
  }

  /** `Emit::Scan`, with its `null` and empty values for what is not known. */
  report(id, address, addressType, connectable, { localName = null, serviceUuids = [] }) {
    const blank = { txPowerLevel: null, manufacturerData: Buffer.alloc(0), serviceData: [] };
    this.post('discover', id, address, addressType, connectable, { ...blank, localName, serviceUuids }, -50);
  }
}

export const advertisedServices = ({ profile }) => [...new Set(profile.services.map(({ uuid }) => nobleUuid(uuid)))];

export const describeCharacteristics = ({ characteristics }) =>
  characteristics.map(({ uuid, properties }) => ({ uuid: nobleUuid(uuid), properties: [...properties] }));

/** The system's own stack, on one link. It has one request open at a time, and keeps all in the order given. */
export class Bearer {
  #queue = Promise.resolve();
  #open = new Set();

  /** Never resolves for a device that is listed in `world.deaf`. */
  static async connect(world, device, onLost) {
    if (world.deaf?.includes(device)) await new Promise(() => undefined);
    const bearer = new Bearer();
    const transport = directTransport(device.firmware, { id: device.address, name: device.name });
    bearer.link = await transport.connect(onLost, new AbortController().signal);
    bearer.services = await bearer.link.discover();
    return bearer;
  }

  /** Calls back with `{ value }`, `{ attCode }`, or `{ cut: true }` if the link ends first. */
  request(send, onResult) {
    const finish = (result) => this.#open.delete(finish) && onResult(result);
    this.#open.add(finish);
    this.#queue = this.#queue.then(async () => {
      if (!this.#open.has(finish)) return;
      await send(CALLER).then(
        (value) => finish({ value }),
        ({ attCode }) => finish({ attCode }),
      );
    });
  }

  close() {
    void this.link.close();
    for (const finish of this.#open) finish({ cut: true });
  }
}
