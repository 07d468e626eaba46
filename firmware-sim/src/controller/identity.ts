import { u16Bytes } from '@gattkit/core/bytes/bytes.ts';
import { addressToBytes } from '@gattkit/core/hci/address.ts';
import { Command } from '@gattkit/core/hci/commands.ts';
import { LeFeature, LONGEST_DATA } from '@gattkit/core/hci/link-layer.ts';
import { type Generation, supportedCommands } from './commands.ts';
import { dataLengthBytes, featureBytes } from './packets.ts';

/** Which controller it is. */
export interface Model {
  readonly generation: Generation;
  /** The most data in one of the host's ACL packets. */
  readonly bufferLength: number;
}

/** How many ACL packets the host may have in the controller at once. */
export const ACL_BUFFERS = 8;

export const ACCEPT_LIST_SIZE = 8;

/** From the range that is set aside for documentation. */
export const PUBLIC_ADDRESS = '00:00:5e:00:53:01';

/** Bluetooth 4.2 or 5.0, from the company identifier that is set aside for tests. */
export function version(generation: Generation): number[] {
  return [generation === 5 ? 9 : 8, ...u16Bytes(0xffff), 0, 0];
}

export function leFeatures(generation: Generation): number {
  const { encryption, dataLength, phy2M, extendedAdvertising } = LeFeature;
  return generation === 5 ? encryption | dataLength | phy2M | extendedAdvertising : encryption;
}

/**
 * What the controller says of itself. The commands that it lists and that are not here return only a status, as do
 * most of those for its own advertising, which Linux sets up unasked and nobody is in range to hear.
 */
export function fixedResults({ generation, bufferLength }: Model): ReadonlyMap<number, readonly number[]> {
  const [number = 0, ...maker] = version(generation);
  return new Map([
    [Command.readLeHostSupport, [1, 0]],
    [Command.readVersion, [number, 0, 0, number, ...maker]],
    [Command.readCommands, supportedCommands(generation)],
    // LE, and no BR/EDR.
    [Command.readFeatures, [0, 0, 0, 0, 0x60, 0, 0, 0]],
    [Command.readBufferSize, [...u16Bytes(bufferLength), 0, ...u16Bytes(ACL_BUFFERS), 0, 0]],
    [Command.readAddress, addressToBytes(PUBLIC_ADDRESS)],
    [Command.readLeBufferSize, [...u16Bytes(bufferLength), ACL_BUFFERS]],
    [Command.readLeFeatures, featureBytes(leFeatures(generation))],
    [Command.readMostDataLength, [LONGEST_DATA, LONGEST_DATA].flatMap(dataLengthBytes)],
    [Command.readAdvertisingPower, [0]],
    [Command.readAcceptListSize, [ACCEPT_LIST_SIZE]],
    [Command.readStates, [0xff, 0xff, 0xff, 0xff, 0xff, 0x03, 0, 0]],
    [Command.setExtendedAdvertisingParameters, [0]],
    [Command.readMostAdvertisingData, u16Bytes(251)],
    [Command.readAdvertisingSetCount, [1]],
  ]);
}
