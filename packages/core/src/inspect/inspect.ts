import type { DescriptorInfo } from '../client/descriptor.ts';
import type { Device } from '../client/device.ts';
import type { CharacteristicInfo, ServiceInfo } from '../client/info.ts';
import type { OperationOptions } from '../client/operation.ts';
import type { Codec } from '../codec/codec.ts';
import type { DirectedTypes } from '../codec/direction.ts';
import { type ErrorCode, GattkitError } from '../errors.ts';
import { standardType } from '../standard/types.ts';

/** All that a device shows of itself without being written to. */
export interface Inspection {
  readonly id: string;
  readonly name: string | undefined;
  readonly mtu: number | undefined;
  readonly services: readonly InspectedService[];
}

export interface InspectedService extends ServiceInfo {
  readonly characteristics: readonly InspectedCharacteristic[];
}

/** An attribute's value, or why it could not be read. It has neither if it was not asked for. */
export interface Reading {
  readonly type: Codec | undefined;
  readonly bytes: Uint8Array | undefined;
  readonly error: GattkitError | undefined;
}

/** It has a `writeType` or a `notifyType` only where that is not its `type`. */
export interface InspectedCharacteristic extends CharacteristicInfo, Reading, Omit<DirectedTypes, 'type'> {
  readonly descriptors: readonly (DescriptorInfo & Reading)[];
  /** Why its descriptors could not be listed. */
  readonly descriptorsError: GattkitError | undefined;
}

interface InspectOptions extends OperationOptions {
  /** False leaves characteristics unread, for a device on which a read has an effect. Descriptors are still read. */
  readonly values?: boolean | undefined;
  /** Called as it comes to each characteristic. */
  readonly onProgress?: ((characteristic: CharacteristicInfo) => void) | undefined;
}

/** What a device may do to one read, and still answer the others. A platform that cannot make a read calls it bad usage. */
const SURVIVABLE: readonly ErrorCode[] = ['refused', 'protocol', 'timeout', 'disconnected', 'invalid-usage'];

/**
 * Reads everything that can be read. A read that fails is noted in its place. If it has blocked or ended the link, as
 * some devices do with a protected attribute, the rest are read on a new one.
 */
export async function inspectDevice(device: Device, options: InspectOptions = {}): Promise<Inspection> {
  const { id, name, mtu } = device;
  const services: InspectedService[] = [];
  for (const service of await device.services({ timeout: options.timeout, signal: options.signal })) {
    const characteristics: InspectedCharacteristic[] = [];
    for (const info of service.characteristics) {
      options.onProgress?.(info);
      characteristics.push(await inspectCharacteristic(device, info, options));
    }
    services.push({ ...service, characteristics });
  }
  return { id, name, mtu, services };
}

async function inspectCharacteristic(
  device: Device,
  info: CharacteristicInfo,
  { values = true, timeout, signal }: InspectOptions,
): Promise<InspectedCharacteristic> {
  const limits = { timeout, signal };
  async function attempt<Result>(ask: () => Promise<Result>): Promise<[result?: Result, error?: GattkitError]> {
    if (device.state !== 'connected') await device.reconnect(limits);
    try {
      return [await ask()];
    } catch (error) {
      if (!(error instanceof GattkitError && SURVIVABLE.includes(error.code))) throw error;
      // ATT allows no other request until the last has been answered.
      if (error.code === 'timeout') await device.disconnect();
      return [undefined, error];
    }
  }

  const characteristic = device.characteristic(info.selector);
  const [found = [], descriptorsError] = await attempt(() => characteristic.descriptors(limits));
  const descriptors = [];
  for (const descriptor of found) {
    const [bytes, error] = await attempt(() => characteristic.descriptor(descriptor.selector).read(limits));
    descriptors.push({ ...descriptor, type: standardType(descriptor.uuid), bytes, error });
  }
  const [{ read: type, write, notify } = {}] = await attempt(() => characteristic.knownTypes(limits));
  const [writeType, notifyType] = [write, notify].map((own) => (own === type ? undefined : own));
  const [bytes, error] =
    values && info.properties.includes('read') ? await attempt(() => characteristic.read(limits)) : [];
  return { ...info, type, writeType, notifyType, bytes, error, descriptors, descriptorsError };
}
