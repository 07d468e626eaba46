import { hex, toHex } from '@gattkit/test/support/hex.ts';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { likelyPorts } from './ports.ts';
import { Receiver } from './receiver.ts';
import { parseSerial } from './settings.ts';

it.each([
  ['serial:/dev/ttyACM0', '/dev/ttyACM0', 1_000_000, true],
  ['Serial:COM5?baud=115200&flow=None', 'COM5', 115_200, false],
  ['serial:///dev/cu.usbmodem 1?flow=rtscts', '/dev/cu.usbmodem 1', 1_000_000, true],
  ['serial:\\\\?\\COM12', '\\\\?\\COM12', 1_000_000, true],
])('reads %s', (text, path, baudRate, rtscts) => {
  expect(parseSerial(text)).toEqual({ path, baudRate, rtscts });
});

it.each([
  ['serial:', 'names no port'],
  ['serial:COM5?baud=1M', '"1m" is not a baud rate'],
  ['serial:COM5?flow=xon', 'rtscts or none, not "xon"'],
  ['serial:COM5?buad=9600', 'takes baud and flow, not "buad"'],
])('refuses %s', (text, message) => {
  expect(() => parseSerial(text)).toThrow(message);
});

it('starts at the answer to Reset, whatever comes before and however the bytes are cut', () => {
  const packets = ['04 0e 04 01 03 0c 00', '04 05 04 00 40 00 13'];
  const stray = fc.array(fc.constantFrom(0x00, 0x02, 0x04, 0x0e, 0x03, 0xff), { maxLength: 40 });
  fc.assert(
    fc.property(stray, fc.integer({ min: 1, max: 20 }), (before, size) => {
      const found = [];
      const receiver = new Receiver((packet) => found.push(toHex(packet)));
      const stream = Uint8Array.of(...before, ...hex(packets.join('')));
      for (let at = 0; at < stream.length; at += size) receiver.add(stream.subarray(at, at + size));
      expect(found).toEqual(packets);
    }),
  );
});

it('lists the ports on USB, with those of Bluetooth boards first', async () => {
  const ports = [
    { path: '/dev/ttyS0' },
    { path: '/dev/ttyUSB0', vendorId: '0403', manufacturer: 'FTDI' },
    { path: '/dev/ttyACM0', vendorId: '2FE3' },
  ];
  expect(await likelyPorts(async () => ports)).toEqual([
    { adapter: 'serial:/dev/ttyACM0', maker: 'Zephyr' },
    { adapter: 'serial:/dev/ttyUSB0', maker: 'FTDI' },
  ]);
});
