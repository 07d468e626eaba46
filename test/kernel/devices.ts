import { parseProfile } from '@gattkit/core/index.ts';
import { SimulatedDevice } from '@gattkit/firmware-sim/index.ts';
import { expect } from 'vitest';
import { pattern, toHex } from '../support/hex.ts';

export const LONG = toHex(pattern(512));

/** The write that started it all, as lines for `--stdin`, and as the device must receive it. */
export const NARROW_AFTER_WIDE = {
  input: 'u32:0x11223344\nu64:0x0102030405060708\nu32:0xAABBCCDD\n',
  received: ['44 33 22 11', '08 07 06 05 04 03 02 01', 'dd cc bb aa'],
};

export const lastWrites = (device, count) => device.writes.slice(-count).map(({ bytes }) => toHex(bytes));

export function expectExit(result, code, text = /(?:)/) {
  expect(result).toEqual({ code, text: expect.stringMatching(text) });
}

export const lockDevice = () =>
  new SimulatedDevice(
    parseProfile(`
name: Lock
sim: { passkey: 654321 }
services:
  - uuid: fff0
    characteristics:
      - { uuid: fff1, properties: [write], sim: { requires: passkey } }
      - { uuid: fff2, properties: [write], sim: { requires: encryption } }
`),
  );

/** It advertises, and never hears a request to connect. `requests` counts them. */
export function deafDevice() {
  const device = new SimulatedDevice(parseProfile('{ name: Deaf, services: [] }'));
  device.requests = 0;
  device.peripheral.requested = () => (device.requests++, 'unheard');
  return device;
}
