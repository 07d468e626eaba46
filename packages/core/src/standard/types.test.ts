import { hex, toHex } from '@gattkit/test/support/hex.ts';
import { expect, it } from 'vitest';
import { parseUuid } from '../att/uuid.ts';
import { encodeText } from '../text/encode.ts';
import { formatValue } from '../text/format.ts';
import { standardCharacteristics, standardServices } from './names.ts';
import { presentedType } from './presentation-format.ts';
import { standardType } from './types.ts';

// The bytes are worked out from the SIG's definitions.
it.each([
  ['battery-level', '57', '87 %'],
  ['Device Name', '50 75 6d 70', 'Pump'],
  ['Firmware Revision String', '31 2e 30', '1.0'],
  ['appearance', '41 03', '{subcategory: 1, category: 13}'],
  ['tx_power_level', 'f8', '-8 dBm'],
  ['alertLevel', '02', 'high'],
  ['pnp-id', '02 6b 1d 46 02 37 05', '{source: usb, vendor: 7531, product: 582, version: 1335}'],
  [
    'current-time',
    'ea 07 03 04 05 06 07 03 80 05',
    '{time: 2026-03-04T05:06:07, dayOfWeek: wednesday, fractions256: 128, adjustReason: manual|timeZone}',
  ],
  ['temperature', '0c fe', '-5 °C'],
  ['humidity', 'd7 11', '45.67 %'],
  ['temperature', '00 80', 'not known'],
  ['humidity', 'ff ff', 'not known'],
  ['temperature-measurement', '01 da 03 00 ff', '{flags: fahrenheit, temperature: 98.6 °F}'],
  [
    'blood-pressure-measurement',
    '09 10 00 0b 00 0d 00 ff',
    '{flags: kPa|userId, systolic: 16 kPa, diastolic: 11 kPa, meanArterial: 13 kPa, userId: not known}',
  ],
  ['pressure', '02 76 0f 00', '101325 Pa'],
  ['heart-rate-measurement', '06 48', '{flags: contact|contactSupported, heartRate: 72 bpm}'],
  [
    'heart-rate-measurement',
    '19 2c 01 0a 00 00 04 00 02',
    '{flags: wide|energy|rr, heartRate: 300 bpm, energy: 10 kJ, rr: [1 s, 0.5 s]}',
  ],
  [
    'temperature-measurement',
    '06 6e 01 00 ff ea 07 01 02 03 04 05 06',
    '{flags: timestamp|type, temperature: 36.6 °C, timestamp: 2026-01-02T03:04:05, type: mouth}',
  ],
  [
    'blood-pressure-measurement',
    '1c 78 00 50 00 ff 07 3c 00 01 04 00',
    '{flags: pulseRate|userId|status, systolic: 120 mmHg, diastolic: 80 mmHg, meanArterial: NaN, pulseRate: 60 bpm, userId: 1, status: irregularPulse}',
  ],
  [
    'csc-measurement',
    '03 10 27 00 00 00 08 64 00 00 01',
    '{flags: wheel|crank, wheelRevolutions: 10000, wheelEventTime: 2 s, crankRevolutions: 100, crankEventTime: 0.25 s}',
  ],
])('%s: %s is %s', (name, bytes, text) => {
  const type = standardType(standardCharacteristics.uuidOf(name));
  expect(formatValue(type, type.decode(hex(bytes)))).toBe(text);
  expect(toHex(encodeText([text], type).bytes)).toBe(bytes);
});

it('gives every standard attribute a name that leads back to it', () => {
  for (const names of [standardServices, standardCharacteristics]) {
    expect(names.uuids().map((uuid) => names.uuidOf(names.nameOf(uuid)))).toEqual(names.uuids());
  }
  expect(standardServices.uuidOf('battery_service')).toBe(parseUuid('180f'));
  expect(standardCharacteristics.nameOf('00002a19-0000-1000-8000-00805f9b34fc')).toBeUndefined();
});

it.each([
  ['01 00 00 27 01 00 00', 'bool'],
  ['06 00 00 27 01 00 00', 'u16'],
  ['0a 00 00 27 01 00 00', 'u64'],
  ['0e ff 2f 27 01 00 00', 'i16 × 0.1 °C'],
  ['13 00 00 27 01 00 00', 'i128'],
  ['14 02 2f 27 01 00 00', 'f32'],
  ['19 00 00 27 01 00 00', 'utf8'],
  ['1b 00 00 27 01 00 00', undefined],
  ['06 00', undefined],
])('takes the Presentation Format %s for %s', (descriptor, name) => {
  expect(presentedType(hex(descriptor))?.name).toBe(name);
});
